package page

import (
	"hash/crc32"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/report/label"
)

// How much of one file a page shows.
const (
	maxListing      = 1 << 20 // bytes
	maxListingLines = 20_000
	maxLine         = 10_000 // characters; a longer line is most likely an encoded picture
	maxQuote        = 160    // characters of the line that a finding quotes
)

// A source is a file with its lines.
type source struct {
	*document.File
	anchor  string // the id of the file in the page; that of a line adds "-14"
	lines   []string
	cut     bool
	inkings []inking // for each line, once the submission is being written
}

func sourcesOf(files []document.File) []source {
	sources := make([]source, len(files))
	for i := range files {
		file := &files[i]
		sum := crc32.ChecksumIEEE([]byte(file.Name + "\x00" + file.Title))
		lines, cut := listed(file.Text)
		sources[i] = source{File: file, anchor: "f" + strconv.FormatUint(uint64(sum), 36), lines: lines, cut: cut}
	}
	return sources
}

// listed gives the lines that a page shows of a text, and whether there are more.
func listed(text string) (lines []string, cut bool) {
	lines = make([]string, 0, min(strings.Count(text, "\n")+1, maxListingLines))
	size := 0
	for line := range strings.Lines(strings.TrimRight(text, "\n")) {
		if len(lines) == maxListingLines || size > maxListing {
			return lines, true
		}
		line = label.Clip(strings.TrimSuffix(line, "\n"), maxLine)
		lines, size = append(lines, line), size+len(line)
	}
	return lines, false
}

func (s *script) source(name string) *source {
	for i := range s.sources {
		if s.sources[i].Name == name {
			return &s.sources[i]
		}
	}
	return nil
}

func (src *source) hasLine(n int) bool { return n >= 1 && n <= len(src.lines) }

// place names a position, as a link to it where the page shows it.
func (s *script) place(pos document.Pos) {
	src := s.source(pos.File)
	if src == nil {
		s.Text(pos.String())
		return
	}
	s.Raw(`<a href="#`).Text(src.anchor)
	if src.hasLine(pos.Line) {
		s.Raw("-").Int(pos.Line)
	}
	s.Wrap(`">`, pos.String(), "</a>")
}

// quote gives a position with what the student wrote there.
func (s *script) quote(pos document.Pos) {
	if pos.File == "" {
		return
	}
	s.Raw(`<p class="place">`)
	s.place(pos)
	if src := s.source(pos.File); src != nil && src.hasLine(pos.Line) {
		s.Wrap(" <code>", label.Clip(strings.TrimSpace(src.lines[pos.Line-1]), maxQuote), "</code>")
	}
	s.Raw("</p>")
}
