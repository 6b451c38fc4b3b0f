package review

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"slices"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/rubric"
)

// mostComments is how many earlier comments are offered again.
const mostComments = 30

type criterion struct {
	rubric.Criterion
	Shortcut int
	Met      bool
}

// A checklist is the criteria of a question, as they are ticked.
type checklist struct {
	List    []criterion
	NoneMet bool
}

// criteriaOf gives nil for a question that has none. Ticked is nil if nobody has looked at them.
func criteriaOf(q *rubric.Question, ticked []string) *checklist {
	if len(q.Criteria) == 0 {
		return nil
	}
	all := &checklist{NoneMet: ticked != nil}
	for i, c := range q.Criteria {
		met := slices.ContainsFunc(ticked, isText(c.Text))
		all.List, all.NoneMet = append(all.List, criterion{c, i + 1, met}), all.NoneMet && !met
	}
	return all
}

// isText compares texts as they are after a form has sent them, with its own line ends.
func isText(text string) func(string) bool {
	return func(other string) bool { return lines(other) == lines(text) }
}

// ticking marks an answer by the criteria that a form ticks. That none is met has to be said, or a key pressed out of habit would give 0.
func (s *Server) ticking(e *entry, form url.Values) (edit, error) {
	checked := criteriaOf(e.asked, form["criterion"])
	if checked == nil || !form.Has("criterion") {
		return nil, s.refuse(http.StatusBadRequest, phrase.Paper.NeedsTicks)
	}
	ticked := []string{}
	for _, c := range checked.List {
		if c.Met {
			ticked = append(ticked, c.Text)
		}
	}
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Criteria, d.Seen.Question = ticked, decision.CriteriaFingerprint(e.asked)
	}, nil
}

// comments lists those that were made on a question, the most used first.
func (x *index) comments(question int) []string {
	uses := map[string]int{}
	for _, s := range x.students {
		if comment := s.entries[question].decision.Comment; comment != "" {
			uses[comment]++
		}
	}
	all := slices.SortedFunc(maps.Keys(uses), func(a, b string) int { return cmp.Or(uses[b]-uses[a], cmp.Compare(a, b)) })
	return all[:min(len(all), mostComments)]
}
