package decision

import (
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
)

// A Passage is some lines that a person chose. Its text is what identifies it:
// the numbers move when a file is edited, or a PDF is cut into lines in another way.
type Passage struct {
	document.Range
	Text string // may be empty in a decision written by hand
}

// String gives the place in a short form, such as "s001.txt:4–9".
func (p Passage) String() string {
	place := document.Pos{File: p.File, Line: p.First}.String()
	if p.Last > p.First {
		place += "–" + strconv.Itoa(p.Last)
	}
	return place
}

// Quote gives the passages at some ranges, leaving out those with nothing written in them.
func (s *Submission) Quote(ranges []document.Range) []Passage {
	var passages []Passage
	for _, r := range ranges {
		if text := s.textAt(r); strings.TrimSpace(text) != "" {
			passages = append(passages, Passage{r, text})
		}
	}
	return passages
}

func (s *Submission) textAt(r document.Range) string {
	file := s.indexOf(r.File)
	if file < 0 {
		return ""
	}
	var text strings.Builder
	number := 0
	for line := range strings.Lines(s.files[file].Text) {
		if number++; number > r.Last {
			break
		}
		if number >= r.First {
			text.WriteString(trimLine(line) + "\n")
		}
	}
	return text.String()
}

// Locate gives where the passages are today, provided that all of them are found.
func (s *Submission) Locate(passages []Passage) (ranges []document.Range, ok bool) {
	for _, passage := range passages {
		r, found := s.locate(passage)
		if !found {
			return nil, false
		}
		ranges = append(ranges, r)
	}
	return ranges, true
}

func (s *Submission) locate(p Passage) (document.Range, bool) {
	wanted, there := squeeze(p.Text), squeeze(s.textAt(p.Range))
	if wanted == "" || wanted == there {
		return p.Range, there != ""
	}
	if own := s.indexOf(p.File); own >= 0 {
		return search(&s.files[own], wanted, p.First)
	}
	for i := range s.files {
		if r, found := search(&s.files[i], wanted, p.First); found {
			return r, true
		}
	}
	return document.Range{}, false
}

// search finds the whole lines whose squeezed text is wanted: of several places, the nearest to a line.
func search(file *document.File, wanted string, near int) (best document.Range, found bool) {
	var all strings.Builder
	var starts, numbers []int // of each line that is not blank, in all and in the file
	for i, line := range strings.Split(file.Text, "\n") {
		if line = squeeze(line); line != "" {
			starts, numbers = append(starts, all.Len()), append(numbers, i+1)
			all.WriteString(line)
		}
	}
	starts = append(starts, all.Len())
	distance := func(line int) int { return max(line-near, near-line) }
	for i, first := range numbers {
		end, endsLine := slices.BinarySearch(starts, starts[i]+len(wanted))
		nearer := !found || distance(first) < distance(best.First)
		if endsLine && nearer && all.String()[starts[i]:starts[end]] == wanted {
			best, found = document.Range{File: file.Name, First: first, Last: numbers[end-1]}, true
		}
	}
	return best, found
}

// squeeze drops all spaces and line breaks.
func squeeze(text string) string { return strings.Join(strings.Fields(text), "") }

// Quoted gives the chosen lines as the person saw them, for marking when they are no longer found.
func (d Decision) Quoted() string {
	texts := make([]string, len(d.Lines))
	for i, passage := range d.Lines {
		texts[i] = passage.Text
	}
	return strings.Join(texts, "")
}
