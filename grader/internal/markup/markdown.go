package markup

import (
	"strconv"
	"strings"
)

// A dialect says how readily text is taken for markup.
type dialect int

const (
	plain dialect = iota // only what cannot be anything else
	rich                 // Markdown
)

// A markdownReader reads the blocks of Markdown, or the few that plain text may borrow.
type markdownReader struct {
	*page
	dialect dialect
	inList  bool
	repeat  numberRun
}

// A numberRun follows a list whose entries are all written "1.", which is shown counting up.
type numberRun struct {
	written string // the indentation and marker of the last entry
	shown   int
}

func (p *page) markdown(lines []span, d dialect) {
	if !p.enter() {
		return
	}
	defer p.leave()
	if d == rich {
		lines = unquoted(withoutFrontMatter(lines))
	}
	m := markdownReader{page: p, dialect: d}
	for len(lines) > 0 && !p.exhausted() {
		lines = lines[m.block(lines):]
	}
}

func withoutFrontMatter(lines []span) []span {
	if len(lines) < 3 || lines[0].line != 1 || strings.TrimSpace(lines[0].text) != "---" {
		return lines
	}
	key, _, isSetting := strings.Cut(lines[1].text, ":")
	for i := 1; isSetting && !strings.ContainsAny(key, " 0123456789") && i < len(lines) && !hasArrow(lines[i].text); i++ {
		if text := strings.TrimSpace(lines[i].text); text == "---" || text == "..." {
			return lines[i+1:]
		}
	}
	return lines
}

// unquoted drops the marks of block quotes and callouts, outside fences.
func unquoted(lines []span) []span {
	fenced := false
	for i := range lines {
		text := lines[i].text
		if fenceOf(text) != "" {
			fenced = !fenced
		}
		for !fenced && byteAt(text, len(indentation(text))) == '>' {
			text = strings.TrimPrefix(text[len(indentation(text))+1:], " ")
			if _, title, ok := strings.Cut(text, "]"); ok && strings.HasPrefix(text, "[!") {
				text = strings.TrimLeft(title, "+- ")
			}
		}
		lines[i].text = text
	}
	return lines
}

// block reads the block that starts lines, and gives how many it took.
func (m *markdownReader) block(lines []span) int {
	line := lines[0]
	if isBlank(line.text) {
		m.addLine("", line.line)
		return 1
	}
	if n := m.fence(lines); n > 0 {
		return n
	}
	if n := m.pipeTable(lines); n > 0 {
		return n
	}
	if m.dialect == plain && !mayHoldMarkup(line.text) && !strings.Contains(line.text, "# ") {
		m.addLine(line.text, line.line)
		return 1
	}
	if isReference(line.text) {
		return 1
	}
	if n := m.title(lines); n > 0 {
		return n
	}
	d := m.dialect
	if d == rich {
		lines[0].text, d = m.listEntry(line.text)
	}
	if n := m.spanning(lines); n >= 0 {
		return n
	}
	m.inlineLine(lines[0], d)
	return 1
}

// fenceOf gives the run of backticks or tildes with which a line opens or closes a fence.
func fenceOf(line string) string {
	line = line[len(indentation(line)):]
	if !strings.HasPrefix(line, "```") && !strings.HasPrefix(line, "~~~") {
		return ""
	}
	n := runLength(line, 0)
	if strings.Contains(line[n:], line[:1]) {
		return ""
	}
	return line[:n]
}

func (m *markdownReader) fence(lines []span) int {
	fence := fenceOf(lines[0].text)
	if fence == "" || fence[0] == '~' && m.dialect == plain {
		return 0
	}
	end := 1
	for end < len(lines) && (!strings.HasPrefix(fenceOf(lines[end].text), fence) || !isBlank(strings.Trim(lines[end].text, " \t`~"))) {
		end++
	}
	info := strings.Trim(lines[0].text, " \t`~")
	if hasArrow(info) {
		m.addLine(info, lines[0].line)
	}
	language, _, _ := strings.Cut(strings.ToLower(strings.Trim(info, "{}.= ")), " ")
	m.code(lines[1:end], language)
	return min(end+1, len(lines))
}

// code adds the lines of a fence or listing, which may be a formula or a drawing.
func (p *page) code(lines []span, language string) {
	if len(lines) == 0 {
		return
	}
	p.endLine()
	switch {
	case strings.HasPrefix(language, "ad-") || isListed(language, "markdown md"):
		p.markdown(lines, rich)
	case isListed(language, "math katex"):
		p.formula(joinLines(lines))
	case isListed(language, "latex tex tikz"):
		p.latex(joinLines(lines))
	case isListed(language, "typst typ"):
		p.typst(joinLines(lines))
	case language == "mermaid":
		p.mermaid(lines)
	case isListed(language, "dot graphviz viz") || strings.HasPrefix(strings.TrimSpace(lines[0].text), "digraph"):
		p.graphviz(joinLines(lines))
	default:
		for _, line := range lines {
			p.inlineLine(line, plain)
		}
	}
	p.endLine()
}

// title reads a heading marked by # or by a rule under it.
func (m *markdownReader) title(lines []span) int {
	line := lines[0]
	text, taken := strings.TrimSpace(line.text), 1
	switch {
	case m.isHashHeading(text):
		text = strings.TrimLeft(text, "#")
		if bare := strings.TrimRight(text, "#"); strings.HasSuffix(bare, " ") && !m.inCell && !hasArrow(text) {
			text = bare
		}
		if at := strings.LastIndex(text, " {#"); at >= 0 && isLetter(byteAt(text, at+3)) {
			text = text[:at]
		}
	case m.dialect == rich && len(lines) > 1 && isUnderlinedTitle(line.text, lines[1].text) && m.startsParagraph():
		taken = 2
	default:
		return 0
	}
	m.inList, m.repeat = false, numberRun{}
	m.heading(m.textOf(func() { m.inline(span{text, line.line}, m.dialect) }), line.line)
	return taken
}

// isHashHeading tells a heading from a row that starts with the end marker #.
func (m *markdownReader) isHashHeading(text string) bool {
	if byteAt(text, 0) != '#' || m.inCell {
		return false
	}
	level := runLength(text, 0)
	title := strings.TrimSpace(text[level:])
	switch {
	case level > 6 || title == "" || !isSpace(text[level]) && (level == 1 || m.dialect == plain):
		return false
	case level > 1:
		return true
	case strings.Contains(title, " ") && m.isFormOfSymbols(strings.TrimSuffix(title, "#")):
		return false
	case m.dialect == plain && (hasArrow(title) || !startsWord(title)):
		return false
	}
	return !hasColumns(title) && !strings.ContainsAny(strings.TrimSuffix(title, " #"), "#|") || strings.Contains(title, " {#")
}

func (m *markdownReader) startsParagraph() bool {
	return len(m.blocks) == 0 || m.blocks[len(m.blocks)-1].Text == ""
}

func isUnderlinedTitle(line, under string) bool {
	under = strings.TrimRight(under, " ")
	return len(under) >= 3 && isOneOf(under[0], "=-") && runLength(under, 0) == len(under) &&
		startsWord(line) && !hasArrow(line) && !hasColumns(line) && !strings.ContainsAny(line, `=|\`)
}

// listEntry drops the bullet of a line, and says how to read the rest: indented code is plain.
func (m *markdownReader) listEntry(line string) (string, dialect) {
	indent := indentation(line)
	text := line[len(indent):]
	digits := skip(text, 0, isDigit)
	switch {
	case m.isBullet(text):
		m.inList = true
		text = strings.TrimLeft(text[1:], " \t")
		return indent + text, rich
	case digits > 0 && isOneOf(byteAt(text, digits), ".)") && isSpace(byteAt(text, digits+1)):
		m.inList = true
		return indent + m.repeat.next(line[:len(indent)+digits+1], text[:digits]) + text[digits:], rich
	case indent == "":
		m.inList, m.repeat = false, numberRun{}
	case !m.inList && (len(indent) >= 4 || strings.Contains(indent, "\t")):
		return line, plain
	}
	return line, rich
}

func (r *numberRun) next(written, digits string) string {
	if written != r.written || number(digits, 2) > 1 {
		*r = numberRun{written, number(digits, 0)}
		return digits
	}
	r.shown++
	return strconv.Itoa(r.shown)
}

// isBullet tells a bullet from a rule, and from a terminal that starts a row of symbols.
func (m *markdownReader) isBullet(text string) bool {
	if len(text) < 2 || !isOneOf(text[0], "-*+") || !isSpace(text[1]) || strings.Trim(text, text[:1]+" ") == "" {
		return false
	}
	if !m.isSymbol(text[:1]) {
		return true
	}
	if rest := strings.TrimSpace(text[1:]); strings.HasPrefix(rest, "->") || strings.HasPrefix(rest, "→") || strings.HasPrefix(rest, ":") {
		return false // what happens on this terminal
	}
	if hasArrow(text) && !strings.Contains(text, "$ ") {
		return true
	}
	symbols := 0
	for field := range strings.FieldsSeq(text) {
		if !m.isSymbol(field) && field != "$" && field != "#" && field != "|" {
			return true
		}
		symbols++
	}
	return symbols < 3
}
