package decision

import (
	"maps"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// An entry is one [[decision]] table.
type entry struct {
	Decision
	id       string
	written  string   // the id in the file, which a hand may have left out or outdated
	replaces []string // the ids of the entries that its author knew of

	file  *parser
	index int
}

// entry checks the keys and types of a table.
func (p *parser) entry(index int, values table) entry {
	e := entry{file: p, index: index}
	d := &e.Decision
	var withdrawn bool
	faults := len(p.faults)
	fields := map[string]valueReader{
		"student":              name(&d.Student),
		"question":             name(&d.Question),
		"points":               points(&d.Points),
		"accept":               flag(&d.Accept),
		"waive":                list(&d.Waive, text, `a list of finding keys, such as ["key"]`),
		"lines":                list(&d.Lines, passage, `a list of places, such as [{ file = "s001.txt", first = 4, last = 9 }]`),
		"transcription":        text(&d.Transcription),
		"criteria":             list(&d.Criteria, text, `a list of the texts of criteria, such as ["names the conflict"]`),
		"attendance":           attendance(&d.Attendance),
		"paper":                flag(&d.OnPaper),
		"comment":              text(&d.Comment),
		"by":                   text(&d.By),
		"at":                   moment(&d.At),
		"answer_fingerprint":   text(&d.Seen.Answer),
		"question_fingerprint": text(&d.Seen.Question),
		"marking_fingerprint":  text(&d.Seen.Marking),
		"id":                   text(&e.written),
		"replaces":             list(&e.replaces, text, `a list of the ids of decisions, in quotes`),
		"withdrawn":            flag(&withdrawn),
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if read := fields[key]; read == nil {
			p.fault(place{index, key}, "unknown key %q; did you mean %q?", key, nearest(key, slices.Sorted(maps.Keys(fields))))
		} else if want := read(values[key]); want != "" {
			p.fault(place{index, key}, "%s must be %s", key, want)
		}
	}
	switch {
	case len(p.faults) > faults:
	case d.Student == "" || d.Question == "" && values["attendance"] == nil:
		p.fault(place{index, ""}, `a decision needs its student and question, such as student = "s001" and question = "1b"`)
	case values["attendance"] != nil && d.isAboutAnswer():
		p.fault(place{index, "attendance"}, "attendance is about the whole exam: give it a decision of its own, with no question")
	case d.Criteria != nil && d.Points != nil:
		p.fault(place{index, "criteria"}, "the criteria give the points: keep either criteria or points")
	case withdrawn:
		e.Decision = Decision{Key: d.Key, By: d.By, At: d.At, Seen: d.Seen}
	case d.IsEmpty():
		p.fault(place{index, ""}, "this decision says nothing; give it points, accept, waive, lines, transcription or comment, or delete it")
	}
	if len(p.faults) > faults {
		e.Decision = Decision{Key: d.Key}
	}
	return e
}

func (d Decision) isAboutAnswer() bool {
	d.Attendance = ""
	return d.Question != "" || d.BearsOnMark()
}

func nearest(key string, known []string) string {
	key = strings.ToLower(key)
	return slices.MinFunc(known, func(a, b string) int {
		return levenshtein.ComputeDistance(key, a) - levenshtein.ComputeDistance(key, b)
	})
}
