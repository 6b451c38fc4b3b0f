package notation

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"lrgrade/grader/internal/document"
)

// withoutMargins takes off a text what stands on every one of its lines, and so is part of no answer:
// the numbers of a listing, a prompt, the time of a log, the marks of a comment or of a paragraph.
func (r *Reader) withoutMargins(file document.File) document.File {
	text := strings.TrimRight(file.Text, "\n")
	lines, ok := withoutNumbers(text)
	// In other markup, what stands on every line has a meaning.
	if isTyped := file.Format == document.Plain || file.Format == document.Markdown; !ok && isTyped {
		if lines, ok = r.withoutFrame(text); !ok {
			lines, ok = r.withoutRuling(text)
		}
	}
	if ok && file.Format.IsSource() {
		file.Text = strings.Join(lines, "\n") + "\n"
	}
	return file
}

// fewestNumbered is the number of lines from which a count down the whole margin is no list or table.
const fewestNumbered = 8

var lineNumber = regexp.MustCompile(`^ *(\d+) ?[:|│]?(\t| {1,2}|$)`)

// withoutNumbers gives the lines of a text in which each has its own number.
func withoutNumbers(text string) ([]string, bool) {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		found := lineNumber.FindStringSubmatch(line)
		if found == nil || strings.TrimLeft(found[1], "0") != strconv.Itoa(len(lines)+1) {
			return nil, false
		}
		lines = append(lines, line[len(found[0]):])
	}
	// The rows of a bare table or trace may be numbered so too, but none of them is blank or a heading.
	isShort := func(line string) bool { return len(strings.TrimSpace(line)) < 4 }
	return lines, len(lines) >= fewestNumbered && slices.ContainsFunc(lines, isShort)
}

// withoutRuling gives the lines of a form whose labels stand in a margin, with a bar down the page between them and the answers.
func (r *Reader) withoutRuling(text string) ([]string, bool) {
	var lines []string
	ruled, labelled, column := 0, 0, -1
	for line := range strings.SplitSeq(text, "\n") {
		margin, rest, hasBar := strings.Cut(strings.Replace(line, "│", "|", 1), "|")
		if column < 0 {
			column = len(margin)
		}
		switch label := strings.TrimSpace(margin); {
		case !strings.ContainsFunc(line, isWordRune):
			line = ""
		case !hasBar || len(margin) != column:
			return nil, false
		case label == "":
			line, ruled = strings.TrimPrefix(rest, " "), ruled+1
		case r.outliner.IsLabelled(label):
			line, labelled = label+" "+strings.TrimPrefix(rest, " "), labelled+1
		case len(lines) > 0:
			return nil, false
		}
		lines = append(lines, line)
	}
	return lines, ruled >= fewestFramed && labelled > 0
}

// fewestFramed is the number of lines that show a frame.
const fewestFramed = 4

// A frame is what lines begin and end with. Any digit stands for any other.
type frame struct{ left, right string }

// withoutFrame gives the lines of a text that has a frame. Answers may begin alike too,
// so some line must be a heading, or blank, once the frame is gone.
func (r *Reader) withoutFrame(text string) ([]string, bool) {
	f := frameOfAll(text)
	if f == (frame{}) {
		f = r.frameOfHeadings(text)
	}
	if f == (frame{}) {
		return nil, false
	}
	lines, framed, witnesses := strings.Split(text, "\n"), 0, 0
	for i, line := range lines {
		inside, ok := f.inside(line)
		if !ok {
			continue
		}
		lines[i], framed = inside, framed+1
		isBlank := inside == "" && !strings.ContainsFunc(f.left, unicode.IsDigit)
		isRow := f.left != "" && strings.Contains(inside, strings.TrimSpace(f.left)) // whose cells the same sign parts
		if isBlank || !isRow && r.outliner.IsLabelled(inside) {
			witnesses++
		}
	}
	return lines, witnesses > 1 || witnesses == 1 && framed >= fewestFramed
}

// frameOfAll gives the frame of all the lines that have a letter or a digit.
func frameOfAll(text string) (f frame) {
	lines := 0
	for line := range strings.SplitSeq(text, "\n") {
		if line = strings.TrimRight(line, " "); !strings.ContainsFunc(line, isWordRune) {
			continue
		}
		if lines++; lines == 1 {
			f = frame{line, line}
		} else if f = (frame{sharedStart(f.left, line), sharedEnd(f.right, line)}); f == (frame{}) {
			return f
		}
	}
	// A frame has a sign, and takes no part of a word, nor the signs that close a label.
	f.left, f.right = strings.TrimRightFunc(f.left, isWordRune), strings.TrimLeftFunc(f.right, isWordRune)
	if !strings.ContainsFunc(f.left, isSign) {
		f.left = ""
	}
	if strings.Trim(f.right, ")].:* \t") == "" {
		f.right = ""
	}
	if lines < fewestFramed {
		return frame{}
	}
	return f
}

var innerID = regexp.MustCompile(`\b\d+(\.?[a-z]|\.\d+)\b\)?`)

// frameOfHeadings gives what stands round the first id, in a text where no line begins with one: the time and sender of a message, say.
func (r *Reader) frameOfHeadings(text string) (f frame) {
	const longest, mostLines = 80, 400
	seen := 0
	for line := range strings.SplitSeq(text, "\n") {
		if seen++; seen > mostLines || r.outliner.IsLabelled(line) {
			return frame{}
		}
		if f != (frame{}) || len(line) > longest || strings.ContainsAny(line, "=→{") {
			continue
		}
		for _, at := range innerID.FindAllStringIndex(line, -1) {
			left, right := line[:at[0]], strings.TrimRight(line[at[1]:], " ")
			if strings.ContainsFunc(left, isSign) && !strings.Contains(right, " ") && r.outliner.IsWholeID(line[at[0]:at[1]]) {
				f = frame{left, right}
			}
		}
	}
	return f
}

func isWordRune(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func isSign(r rune) bool { return !isWordRune(r) && !unicode.IsSpace(r) }

func (f frame) inside(line string) (string, bool) {
	line = strings.TrimRight(line, " ")
	if line != "" && line == strings.TrimRight(f.left, " ") {
		return "", true
	}
	if sharedStart(f.left, line) != f.left || !strings.HasSuffix(line, f.right) || line == "" {
		return line, false
	}
	line = line[len(f.left):max(len(line)-len(f.right), len(f.left))]
	if unquoted, err := strconv.Unquote(`"` + line + `"`); err == nil && strings.HasSuffix(f.left, `"`) && !strings.Contains(unquoted, "\n") {
		line = unquoted // a program's string
	}
	return line, true
}

func sharedStart(a, b string) string {
	n := 0
	for n < min(len(a), len(b)) && isAlike(a[n], b[n]) {
		n++
	}
	for n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return a[:n]
}

func sharedEnd(a, b string) string {
	n := 0
	for n < min(len(a), len(b)) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	for n > 0 && !utf8.RuneStart(a[len(a)-n]) {
		n--
	}
	return a[len(a)-n:]
}

func isAlike(a, b byte) bool { return a == b || unicode.IsDigit(rune(a)) && unicode.IsDigit(rune(b)) }
