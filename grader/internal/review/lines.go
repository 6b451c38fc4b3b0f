package review

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/pipeline"
	"lrgrade/grader/internal/report/label"
)

// mostStretches bounds the separate parts of one selection.
const mostStretches = 200

// A stretch is a range of lines as the page knows it: by the file's index, which names nobody.
type stretch struct{ file, first, last int }

// stretches are written in forms as "0:4-9 0:12-12".
type stretches []stretch

const stretchFormat = "%d:%d-%d"

func (all stretches) String() string {
	return strings.Join(mapped(all, func(s stretch) string { return fmt.Sprintf(stretchFormat, s.file, s.first, s.last) }), " ")
}

// stretchesOf puts ranges in order, and joins those that touch.
func stretchesOf(ranges []document.Range, files []document.File) stretches {
	all := mapped(ranges, func(r document.Range) stretch {
		return stretch{spotOf(document.Pos{File: r.File}, files).File, r.First, r.Last}
	})
	slices.SortFunc(all, stretch.compare)
	var joined stretches
	for _, s := range all {
		if n := len(joined) - 1; n >= 0 && joined[n].file == s.file && s.first <= joined[n].last+1 {
			joined[n].last = max(joined[n].last, s.last)
		} else if s.isIn(files) {
			joined = append(joined, s)
		}
	}
	return joined
}

func (s stretch) compare(other stretch) int {
	return cmp.Or(cmp.Compare(s.file, other.file), cmp.Compare(s.first, other.first))
}

func (s stretch) numbers() string {
	if s.first == s.last {
		return strconv.Itoa(s.first)
	}
	return strconv.Itoa(s.first) + "–" + strconv.Itoa(s.last)
}

func (s stretch) isIn(files []document.File) bool {
	return 0 <= s.file && s.file < len(files) && 1 <= s.first
}

// parseRanges reads stretches from a form. It gives none if any is malformed.
func parseRanges(text string, files []document.File) []document.Range {
	var ranges []document.Range
	for field := range strings.FieldsSeq(text) {
		var s stretch
		if _, err := fmt.Sscanf(field, stretchFormat, &s.file, &s.first, &s.last); err != nil || !s.isIn(files) || len(ranges) == mostStretches {
			return nil
		}
		ranges = append(ranges, document.Range{File: files[s.file].Name, First: s.first, Last: s.last})
	}
	return ranges
}

// A taker is a question that selected lines can be given to.
type taker struct {
	ID, State string
	Current   bool
}

func takers(shown *entry) []taker {
	return mapped(shown.student.entries, func(e *entry) taker { return taker{e.mark.ID, e.state(), e == shown} })
}

// assign gives a question the selected lines or those of a rival answer, and leads to its new mark.
// The form names the question by its state, so that an outdated page finds none.
func (s *Server) assign(shown *entry, form url.Values) (next string, err error) {
	state, selected := form.Get("give"), form.Get("lines")
	if form.Has("rival") {
		state, selected = form.Get("state"), form.Get("rival")
	}
	at := slices.IndexFunc(shown.student.entries, func(e *entry) bool { return e.state() == state })
	if at < 0 {
		return "", s.refuse(http.StatusConflict, phrase.Review.Conflict)
	}
	e := shown.student.entries[at]
	change, err := s.giving(e, selected)
	if err != nil {
		return "", err
	}
	comment := e.decision.Comment
	if e == shown {
		comment = typed(form, "comment")
	}
	return s.answerURL(e, form.Has("alone")), s.record(group{e}, e, change, comment, s.answerURL(e, false))
}

// giving makes the edit that takes some lines for a question's whole answer.
func (s *Server) giving(to *entry, selected string) (edit, error) {
	files := to.student.member.Files()
	passages := decision.NewSubmission(files).Quote(parseRanges(selected, files))
	if len(passages) == 0 {
		return nil, s.refuse(http.StatusBadRequest, phrase.Review.NoLines)
	}
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Lines, d.Transcription = passages, ""
	}, nil
}

// rivalsOf gives the places of all that a student wrote for a question, in their order, if there are several.
func rivalsOf(marked *pipeline.Marked, question int) []stretches {
	read, others := marked.Rivals(question)
	var all []stretches
	for _, other := range others {
		if lines := stretchesOf([]document.Range{other}, marked.Files); lines != nil {
			all = append(all, lines)
		}
	}
	if own := stretchesOf(read, marked.Files); all != nil && own != nil {
		all = append(all, own)
	}
	slices.SortStableFunc(all, func(a, b stretches) int { return a[0].compare(b[0]) })
	return all
}

// A rival is one of a student's answers to a question, as a button that chooses it.
type rival struct {
	Key, Place, Opening string
	Lines               stretches
	Chosen              bool
}

func (s *Server) rivals(e *entry, files []document.File) []rival {
	const keys, longestOpening = "xyz", 80
	var all []rival
	for i, lines := range e.rivals {
		r := rival{Lines: lines, Chosen: slices.Equal(lines, e.chosen)}
		if i < len(keys) {
			r.Key = keys[i : i+1]
		}
		r.Place = phrase.Review.Lines.In(s.lang) + " " + strings.Join(mapped(lines, stretch.numbers), ", ")
		if len(files) > 1 {
			r.Place += ", " + files[lines[0].file].Name
		}
		for _, passage := range decision.NewSubmission(files).Quote(parseRanges(lines[:1].String(), files)) {
			r.Opening = label.Clip(strings.Join(strings.Fields(passage.Text), " "), longestOpening)
		}
		all = append(all, r)
	}
	return all
}
