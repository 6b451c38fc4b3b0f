package review

import (
	"cmp"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/ledger"
	"lrgrade/grader/internal/result"
)

// Shorter words than these could be symbols, states or actions, such as "s12".
const (
	shortestName   = 3
	shortestNumber = 4
)

// A mask hides one student's identity in text.
type mask struct {
	files  map[string]string // each file's name, and what to call it
	whole  *strings.Replacer // file names and the email address
	secret map[string]bool   // in plain form: the words of the name, the id and the matricola
}

// disguise takes the student's identity and file names out of all that a page
// shows. It replaces slices rather than write to them, as files may be shared.
func disguise(student *result.Student) {
	m := maskFor(student)
	student.Files, student.Ledger = mapped(student.Files, m.file), mapped(student.Ledger, m.line)
	for i := range student.Questions {
		question := &student.Questions[i]
		question.Variant, question.Findings = m.text(question.Variant), mapped(question.Findings, m.finding)
		if question.Detail != nil {
			detail := *question.Detail
			detail.Text, detail.Pictures = m.text(detail.Text), mapped(detail.Pictures, m.block)
			question.Detail = &detail
		}
	}
}

func maskFor(student *result.Student) mask {
	m := mask{files: map[string]string{}, secret: map[string]bool{}}
	swaps := [][2]string{{student.Email, "***"}}
	for i, file := range student.Files {
		alias := "file-" + strconv.Itoa(i+1)
		if extension := path.Ext(file.Name); len(extension) <= len(".docx") {
			alias += extension
		}
		m.files[file.Name] = alias
		if path.Ext(file.Name) != "" {
			swaps = append(swaps, [2]string{file.Name, alias}, [2]string{path.Base(file.Name), alias})
		}
	}
	slices.SortStableFunc(swaps, func(a, b [2]string) int { return cmp.Compare(len(b[0]), len(a[0])) })
	var pairs []string
	for _, swap := range swaps {
		if swap[0] != "" {
			pairs = append(pairs, swap[:]...)
		}
	}
	m.whole = strings.NewReplacer(pairs...)
	for _, word := range strings.FieldsFunc(plain(student.Name+" "+student.ID+" "+student.Matricola), isSeparator) {
		if size := utf8.RuneCountInString(word); size >= shortestNumber || size >= shortestName && !strings.ContainsAny(word, "0123456789") {
			m.secret[word] = true
		}
	}
	return m
}

func isSeparator(r rune) bool {
	return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !unicode.IsMark(r)
}

// plain drops case and accents, so that "Niccolo" finds "Niccolò".
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(text))
}

// text stars out each secret word letter by letter, so that columns stay aligned.
func (m mask) text(text string) string {
	var out strings.Builder
	for text = m.whole.Replace(text); text != ""; {
		end := strings.IndexFunc(text, isSeparator)
		switch end {
		case -1:
			end = len(text)
		case 0:
			_, end = utf8.DecodeRuneInString(text)
		}
		word := text[:end]
		if m.secret[plain(word)] {
			word = strings.Repeat("*", utf8.RuneCountInString(word))
		}
		out.WriteString(word)
		text = text[end:]
	}
	return out.String()
}

func (m mask) pos(pos document.Pos) document.Pos {
	pos.File, pos.Cell = cmp.Or(m.files[pos.File], m.text(pos.File)), m.text(pos.Cell)
	return pos
}

func (m mask) file(file document.File) document.File {
	file.Name, file.Title, file.Text = m.files[file.Name], m.text(file.Title), m.text(file.Text)
	file.Blocks = mapped(file.Blocks, m.block)
	if file.Problem != nil {
		file.Problem = &document.Problem{Fault: file.Problem.Fault, Detail: m.text(file.Problem.Detail)}
	}
	return file
}

func (m mask) block(block document.Block) document.Block {
	block.Pos, block.Text, block.Words = m.pos(block.Pos), m.text(block.Text), nil
	block.Rows = mapped(block.Rows, func(row []document.Cell) []document.Cell {
		return mapped(row, func(cell document.Cell) document.Cell {
			return document.Cell{Text: m.text(cell.Text), Pos: m.pos(cell.Pos)}
		})
	})
	return block
}

// line masks run by run, as stars and letters may differ in bytes.
func (m mask) line(line ledger.Line) ledger.Line {
	var text strings.Builder
	done := 0
	line.Runs = mapped(line.Runs, func(run ledger.Run) ledger.Run {
		text.WriteString(line.Text[done:run.From])
		masked := m.text(line.Text[run.From:run.To])
		done, run.From, run.To = run.To, text.Len(), text.Len()+len(masked)
		text.WriteString(masked)
		return run
	})
	line.Pos, line.Text = m.pos(line.Pos), text.String()
	return line
}

func (m mask) finding(finding result.Finding) result.Finding {
	finding.Message, finding.Why, finding.Pos = m.text(finding.Message), m.text(finding.Why), m.pos(finding.Pos)
	return finding
}

func mapped[T, U any](values []T, change func(T) U) []U {
	changed := make([]U, len(values))
	for i, value := range values {
		changed[i] = change(value)
	}
	return changed
}
