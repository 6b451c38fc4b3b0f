package notation

import (
	"path"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/answer"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/markup"
	"lrgrade/grader/internal/notation/layout"
	"lrgrade/grader/internal/notation/lex"
	"lrgrade/grader/internal/notation/outline"
	"lrgrade/grader/internal/rubric"
)

// Limits on what is read of one submission, far above any exam's.
const (
	mostLines   = 50_000
	longestLine = 20_000
)

// A paper is a whole submission as folded lines, each with its place in the outline.
type paper struct {
	lines  []outline.Line
	unseen []layout.Line
	faults []answer.Doubt // the files, or the rests of them, that could not be read
	count  int            // of the lines so far
}

func (r *Reader) paper(files []document.File) *paper {
	p := &paper{}
	parts := make([]outline.File, len(files))
	for i := range files {
		file := &files[i]
		if problem := file.Problem; problem != nil {
			p.faults = append(p.faults, answer.Doubt{Reason: answer.BadFile, Pos: document.Pos{File: file.Name}, Text: problem.Detail, Fault: problem.Fault})
		}
		parts[i] = outline.File{File: file, Lines: r.linesOf(file, p)}
	}
	placePictures(parts)
	p.lines = r.outliner.Of(parts)
	return p
}

// linesOf gives the lines of a file that can be seen, and leaves with the paper the others and any fault.
func (r *Reader) linesOf(file *document.File, p *paper) []layout.Line {
	blocks := r.withoutIdleHeads(markup.Strip(r.withoutMargins(*file), r.outliner.Symbols()))
	lines := make([]layout.Line, 0, len(blocks))
	for i := range blocks {
		block := &blocks[i]
		if p.refuses(block) {
			break
		}
		switch line, last := folded(block), len(lines)-1; {
		case block.Kind == document.Unseen:
			if !r.outliner.IsGiven(line.Text) {
				p.unseen = append(p.unseen, line)
			}
		case last >= 0 && lines[last].Text != "" && startsWithPrime(line.Text):
			lines[last].Text += line.Text // a PDF viewer breaks the line at a superscript
		default:
			lines = append(lines, line)
		}
	}
	return lines
}

// refuses reports whether a block passes a limit, and records the fault.
func (p *paper) refuses(block *document.Block) bool {
	limit, counted := longestLine, answer.LengthOfLine
	if p.count++; p.count > mostLines {
		limit, counted = mostLines, answer.LinesOfScript
	} else if len(block.Text) <= longestLine {
		return false
	}
	p.faults = append(p.faults, answer.Doubt{Reason: answer.Oversized, Pos: block.Pos, Text: strconv.Itoa(limit), Counted: counted})
	return true
}

func startsWithPrime(text string) bool {
	c := lex.Plain(text)
	return strings.HasPrefix(text, "' ") && c.Eat("'") && c.Arrow()
}

func folded(block *document.Block) layout.Line {
	line := layout.Line{Pos: block.Pos, Heading: block.Kind == document.Heading}
	switch block.Kind {
	case document.Picture, document.Undecoded:
		line.Picture = block
	case document.Grid:
		line.Grid = make(layout.Grid, len(block.Rows))
		for i, row := range block.Rows {
			line.Grid[i] = slices.Clone(row)
			for n := range row {
				line.Grid[i][n].Text = strings.TrimSpace(lex.Fold(row[n].Text))
			}
		}
	default:
		line.Text = strings.TrimRight(lex.Fold(block.Text), " ")
		line.Words = slices.Clone(block.Words)
		for i := range line.Words {
			line.Words[i].Text = lex.Fold(line.Words[i].Text)
		}
	}
	return line
}

// placePictures moves each picture file to where the text links to it.
func placePictures(files []outline.File) {
	links := map[string][]*layout.Line{}
	for _, file := range files {
		for i, line := range file.Lines {
			if line.Picture != nil && line.Picture.Kind == document.Picture && line.Picture.Media == nil {
				links[stem(line.Picture.Text)] = append(links[stem(line.Picture.Text)], &file.Lines[i])
			}
		}
	}
	for i, file := range files {
		if file.Format != document.Image || len(file.Lines) != 1 || file.Lines[0].Picture == nil {
			continue
		}
		for _, link := range links[stem(file.Name)] {
			if link.Pos.File != file.Name {
				shown := *link.Picture
				shown.Media = file.Lines[0].Picture.Media
				link.Picture, files[i].Lines = &shown, nil
			}
		}
	}
}

func stem(name string) string {
	base := path.Base(name)
	return strings.TrimSuffix(base, path.Ext(base))
}

// linesOf gives the lines that an exercise reads, or for -1 those that none does.
func (p *paper) linesOf(exercise int) []layout.Line {
	count := 0
	for i := range p.lines {
		if p.lines[i].IsReadBy(exercise) {
			count++
		}
	}
	lines := make([]layout.Line, 0, count)
	for i := range p.lines {
		if line := &p.lines[i]; line.IsReadBy(exercise) {
			lines = append(lines, line.Line)
		}
	}
	return lines
}

// within gives the lines, and the rows of tables, that stand in some ranges.
func (p *paper) within(ranges []document.Range) []layout.Line {
	has := func(pos document.Pos) bool {
		return slices.ContainsFunc(ranges, func(r document.Range) bool { return r.Has(pos) })
	}
	var lines []layout.Line
	for _, line := range p.lines {
		line.Grid = slices.DeleteFunc(slices.Clone(line.Grid), func(row []document.Cell) bool {
			return !slices.ContainsFunc(row, func(cell document.Cell) bool { return has(cell.Pos) })
		})
		if len(line.Grid) > 0 || line.Grid == nil && has(line.Pos) {
			lines = append(lines, line.Line)
		}
	}
	return lines
}

// faultsOf gives the faults as they bear on an answer. A file that is not known to be that answer's may hold what it lacks.
func (p *paper) faultsOf(q *rubric.Question) []answer.Doubt {
	var doubts []answer.Doubt
	for _, fault := range p.faults {
		owner := ""
		if at := slices.IndexFunc(p.lines, func(l outline.Line) bool { return l.Pos == fault.Pos }); at >= 0 && fault.Reason == answer.BadFile {
			owner = p.lines[at].Section
		}
		if fault.IfWrong = owner != q.ID && fault.Reason == answer.BadFile; owner == "" || owner == q.ID {
			doubts = append(doubts, fault)
		}
	}
	return doubts
}
