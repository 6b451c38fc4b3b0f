package rubric

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"lrgrade/grader/internal/charset"
)

// maxSize is the size of the largest rubric read, in bytes.
const maxSize = 4 << 20

// Load reads and checks a rubric file.
func Load(path string) (*Exam, error) {
	data, err := readFile(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read the rubric: %w", err)
	}
	return Parse(path, data)
}

// readFile stops one byte past the limit.
func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxSize+1))
}

// Parse checks the contents of a rubric file. Its error has one line for each
// fault found, in the form "name:line: cause: remedy".
func Parse(name string, data []byte) (*Exam, error) {
	if len(data) > maxSize {
		return nil, fmt.Errorf("%s: a rubric may have at most %d MB: is this the right file?", name, maxSize>>20)
	}
	text, ok := charset.Decode(data)
	if !ok {
		return nil, fmt.Errorf("%s: this is not a text file: save the rubric as plain text", name)
	}
	text, outline := straighten(text)
	l := &loader{folder: filepath.Dir(name), source: strings.Split(text, "\n"), lines: locate(outline), questionLines: map[string]int{}, guessed: charset.IsGuess(data)}
	var exam *Exam
	if values, ok := l.decode(); ok {
		exam = readExam(section{l, "", values})
	}
	if len(l.errors) > 0 {
		return nil, errors.New(strings.Join(spellRemarks(name, l.errors), "\n"))
	}
	exam.Path, exam.Files, exam.Warnings = name, l.files, spellRemarks(name, l.warnings)
	return exam, nil
}

// A loader gathers what is found while one rubric is read.
type loader struct {
	folder           string   // the rubric's, from which the paths in it start
	files            []string // those that it names
	source           []string
	lines            map[string]int // by the path of a table or key
	questionLines    map[string]int // by lower-case id
	guessed          bool           // the file does not say what its bytes beyond ASCII mean
	errors, warnings []remark
}

type remark struct {
	line int
	text string
}

// spellRemarks sorts by line, and drops the repeats that come from reading a question once for each variant.
func spellRemarks(name string, remarks []remark) []string {
	slices.SortStableFunc(remarks, func(a, b remark) int { return a.line - b.line })
	var lines []string
	seen := map[remark]bool{}
	for _, r := range remarks {
		if !seen[r] {
			seen[r] = true
			lines = append(lines, fmt.Sprintf("%s:%d: %s", name, r.line, r.text))
		}
	}
	return lines
}

// decode reports the first fault of syntax only: after it, nothing says where strings and tables end.
func (l *loader) decode() (map[string]any, bool) {
	var values map[string]any
	_, err := toml.Decode(strings.Join(l.source, "\n"), &values)
	if err == nil {
		return values, true
	}
	fault := toml.ParseError{Message: err.Error()}
	errors.As(err, &fault)
	line := min(max(fault.Position.Line, 1), len(l.source))
	l.errors = append(l.errors, remark{line, fault.Message + ": " + syntaxRemedy(fault.Message, l.source[line-1])})
	return nil, false
}

func syntaxRemedy(message, line string) string {
	_, value, _ := strings.Cut(line, "=")
	switch value = strings.TrimSpace(value); {
	case strings.HasPrefix(line, "```"):
		return "delete the lines that start with ```, which only fence the rubric in a page or a chat"
	case strings.Contains(message, "already"):
		return "give each key once, and start each question with [[exercise.question]], in double brackets"
	case strings.Contains(message, "escape"):
		return `write a backslash twice, or put the text between ''' and '''`
	case strings.Contains(message, "newlines"), strings.Contains(message, "unexpected EOF"):
		return `close the quotes; a text of several lines goes between """ and """`
	case strings.IndexAny(value, "0123456789") == 0 && strings.Contains(value, ","):
		return "write decimals with a point, as in 1.5"
	}
	return `write one key = value a line, with text in quotes, as in kind = "table"`
}
