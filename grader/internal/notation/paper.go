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
)

// Limits on what is read of one submission, far above any exam's.
const (
	mostLines   = 50_000
	longestLine = 20_000
)

// A paper is a whole submission as folded lines, cut at its headings.
type paper struct {
	lines        []layout.Line
	exercises    []int           // the exercise whose heading each line stands under, or -1
	headed       map[string]bool // the questions that have a heading
	faults       []fault
	exerciseWord string   // how the word before the first exercise's number begins
	sheets       []*sheet // one for each exercise that has been read
}

// A fault is a file, or the rest of one, that could not be read.
type fault struct {
	answer.Doubt
	place place
}

func (r *Reader) paper(files []document.File) *paper {
	p := &paper{headed: map[string]bool{}}
	for _, file := range files {
		at := r.headings.ofFile(file, files)
		if at.question != "" {
			p.headed[at.question] = true
		}
		if problem := file.Problem; problem != nil {
			p.faults = append(p.faults, fault{answer.Doubt{Reason: answer.BadFile, Pos: document.Pos{File: file.Name}, Text: problem.Detail, Fault: problem.Fault}, at})
		}
		r.addBlocks(p, markup.Strip(file, r.symbols), at)
		p.add(layout.Line{Pos: document.Pos{File: file.Name}}, at)
	}
	p.placePictures()
	return p
}

func (r *Reader) addBlocks(p *paper, blocks []document.Block, at place) {
	p.lines = slices.Grow(p.lines, len(blocks)+1)
	for i := range blocks {
		block := &blocks[i]
		if len(p.lines) >= mostLines || len(block.Text) > longestLine {
			limit, counted := mostLines, answer.LinesOfScript
			if len(block.Text) > longestLine {
				limit, counted = longestLine, answer.LengthOfLine
			}
			p.faults = append(p.faults, fault{answer.Doubt{Reason: answer.Oversized, Pos: block.Pos, Text: strconv.Itoa(limit), Counted: counted}, place{exercise: -1}})
			return
		}
		line := folded(block)
		if line.Grid != nil {
			at = r.addGrid(p, line, at)
			continue
		}
		if n := len(p.lines) - 1; n >= 0 && startsWithPrime(line.Text) && len(p.lines[n].Text) > 0 {
			p.lines[n].Text += line.Text // a PDF viewer breaks the line at a superscript
			continue
		}
		if line.Picture == nil {
			r.markExerciseNumber(&line, blocks[i+1:])
			at = r.enter(p, &line, at)
			for cut := r.nextHeading(p, line.Text, at); cut > 0; cut = r.nextHeading(p, line.Text, at) {
				p.add(layout.Line{Pos: line.Pos, Text: line.Text[:cut]}, at)
				line.Text, line.Words = line.Text[cut+1:], nil
				at = r.enter(p, &line, at)
			}
		} else if named := r.headings.ofName(block.Text); named.question != "" && at.question == "" {
			p.add(line, named)
			continue
		}
		p.add(line, at)
	}
}

// addGrid cuts a grid at the rows that begin with a question's heading, as on a spreadsheet with many answers.
func (r *Reader) addGrid(p *paper, line layout.Line, at place) place {
	grid, start := line.Grid, 0
	for i, row := range grid {
		first := true
		for n := range row {
			if row[n].Text == "" {
				continue
			}
			if row[n].Text = r.given.withoutLines(row[n].Text); !first {
				continue
			}
			cell := layout.Line{Text: row[n].Text}
			first = false
			next := r.enter(p, &cell, at)
			if row[n].Text = cell.Text; next != at {
				p.add(layout.Line{Pos: line.Pos, Grid: grid[start:i:i]}, at)
				at, start = next, i
			}
		}
	}
	p.add(layout.Line{Pos: line.Pos, Grid: grid[start:]}, at)
	return at
}

// placePictures moves each picture file to where the text links to it.
func (p *paper) placePictures() {
	for i := range p.lines {
		file := &p.lines[i]
		if file.Picture == nil || file.Picture.Media == nil {
			continue
		}
		media, name := file.Picture.Media, stem(file.Pos.File)
		for n := range p.lines {
			if link := &p.lines[n]; link.Picture != nil && link.Picture.Media == nil && link.Pos.File != file.Pos.File && stem(link.Picture.Text) == name {
				shown := *link.Picture
				shown.Media = media
				link.Picture, file.Picture = &shown, nil
			}
		}
	}
}

// headsExercises reports whether any line stands under an exercise's heading.
func (p *paper) headsExercises() bool {
	return slices.ContainsFunc(p.exercises, func(exercise int) bool { return exercise >= 0 })
}

// justHeaded reports whether nothing has been written under a heading yet.
func (p *paper) justHeaded(at place) bool {
	for _, line := range slices.Backward(p.lines) {
		if line.Section != at.question || !line.Blank() {
			return line.Section != at.question
		}
	}
	return true
}

func startsWithPrime(text string) bool {
	c := lex.Plain(text)
	return strings.HasPrefix(text, "' ") && c.Eat("'") && c.Arrow()
}

func opensWithLetter(text string) bool {
	c := lex.Plain(text)
	c.Eat("(")
	return c.EatOne("abcdefgh") && c.Eat(")") && (c.Done() || c.Space() > 0)
}

func isLetterItem(text string) bool { return len(strings.Trim(text, " ().")) == 1 }

func (p *paper) add(line layout.Line, at place) {
	line.Section = at.question
	p.lines, p.exercises = append(p.lines, line), append(p.exercises, at.exercise)
}

func folded(block *document.Block) layout.Line {
	line := layout.Line{Pos: block.Pos, Heading: block.Kind == document.Heading}
	switch block.Kind {
	case document.Picture:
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

// transcription gives the lines that a person typed for a question.
func (r *Reader) transcription(question, text string) []layout.Line {
	blocks := markup.Strip(document.File{Name: "(" + question + ")", Text: text}, r.symbols)
	lines := make([]layout.Line, len(blocks))
	for i := range blocks {
		lines[i] = folded(&blocks[i])
		lines[i].Section = question
		if _, rest, ok := r.headings.read(lines[i].Text, lines[i].Heading, place{exercise: -1}); ok && i == 0 {
			lines[i].Text = rest
		}
	}
	return lines
}

func stem(name string) string {
	base := path.Base(name)
	return strings.TrimSuffix(base, path.Ext(base))
}
