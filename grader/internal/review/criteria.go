package review

import (
	"cmp"
	"maps"
	"net/url"
	"slices"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/rubric"
)

// mostComments is how many earlier comments are offered again.
const mostComments = 30

type criterion struct {
	rubric.Criterion
	Shortcut int
	Met      bool
}

func criteriaOf(q *rubric.Question, d decision.Decision) []criterion {
	all := make([]criterion, len(q.Criteria))
	for i, c := range q.Criteria {
		all[i] = criterion{c, i + 1, slices.ContainsFunc(d.Criteria, isText(c.Text))}
	}
	return all
}

// isText compares texts as they are after a form has sent them, with its own line ends.
func isText(text string) func(string) bool {
	return func(other string) bool { return lines(other) == lines(text) }
}

// ticking marks an answer by the criteria that a form ticks.
func (s *Server) ticking(e *entry, form url.Values) edit {
	ticked := []string{}
	for _, c := range criteriaOf(e.asked, decision.Decision{Criteria: form["criterion"]}) {
		if c.Met {
			ticked = append(ticked, c.Text)
		}
	}
	return func(d *decision.Decision, e *entry) {
		reopen(d, e)
		d.Criteria, d.Seen.Question = ticked, decision.CriteriaFingerprint(e.asked)
	}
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
