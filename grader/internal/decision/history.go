package decision

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A history is all the entries on one answer, file by file. Each has an id, and
// lists every entry that it replaces, so that deleting one by hand revives no other.
type history []entry

// with adds an entry. One without an id was written by hand or by an older
// program, and replaces all that stand before it in its file. So does an edited
// copy of one of those. An entry edited in place replaces what it once was.
func (h history) with(e entry) history {
	var before []string
	edited := e.written != "" && e.written != idOf(e.Decision, e.replaces)
	byHand := e.written == ""
	for _, earlier := range h {
		if earlier.file != e.file {
			continue
		}
		if !edited && earlier.id == e.written {
			return h // merges can repeat an entry
		}
		before = append(before, earlier.id)
		byHand = byHand || edited && earlier.written == e.written
		if slices.Contains(e.replaces, earlier.written) {
			e.replaces = append(e.replaces, earlier.id)
		}
	}
	switch {
	case byHand:
		e.id, e.replaces = freshID(e.Decision, before), append(e.replaces, before...)
	case edited:
		e.id, e.replaces = freshID(e.Decision, before), append(e.replaces, e.written)
	default:
		e.id = e.written
	}
	return append(h, e)
}

// freshID is the same in every copy of a file, and outlives the mending of a student's id.
func freshID(d Decision, taken []string) string {
	d.Key = Key{}
	for n := 1; ; n++ {
		if id := idOf(d, []string{strconv.Itoa(n)}); !slices.Contains(taken, id) {
			return id
		}
	}
}

func idOf(d Decision, replaces []string) string {
	const length = 8
	return Digest(append(d.fields(), replaces...)...)[:length]
}

// next gives the entries that put a decision in the place of the whole history.
func (h history) next(d Decision) []entry {
	var replaces []string
	for _, e := range h {
		replaces = append(replaces, e.id)
	}
	slices.Sort(replaces)
	replaces = slices.Compact(replaces)

	// A dispute is its sides, none of which replaces another, and any comment on it.
	decisions := slices.Clone(d.Disputed)
	if d.Disputed == nil || d.Comment != "" {
		d.Disputed = nil
		decisions = append(decisions, d)
	}
	entries := make([]entry, len(decisions))
	for i, d := range decisions {
		entries[i] = entry{Decision: d, id: idOf(d, replaces), replaces: replaces}
	}
	return entries
}

// standing gives the entries that nothing replaces, oldest first whatever the
// order of the files. A withdrawal takes away only what its author knew of.
func (h history) standing() []entry {
	replaced := map[string]bool{}
	for _, e := range h {
		for _, id := range e.replaces {
			replaced[id] = true
		}
	}
	standing := slices.DeleteFunc(slices.Clone(h), func(e entry) bool { return e.IsEmpty() || replaced[e.id] })
	slices.SortStableFunc(standing, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Revision(), b.Revision()))
	})
	return slices.CompactFunc(standing, func(a, b entry) bool { return a.Revision() == b.Revision() })
}

// combine makes one decision of several that were made apart. If they agree on
// the mark it is the latest, with everybody's comments; otherwise it is a dispute.
func combine(standing []entry) Decision {
	var rulings, remarks []Decision
	for _, e := range standing {
		if e.BearsOnMark() {
			rulings = append(rulings, e.Decision)
		} else {
			remarks = append(remarks, e.Decision)
		}
	}
	if slices.ContainsFunc(rulings, func(d Decision) bool { return !d.agreesWith(rulings[0]) }) {
		return Decision{Key: standing[0].Key, Comment: comments(remarks), Disputed: rulings}
	}
	all := slices.Concat(remarks, rulings)
	latest := all[len(all)-1]
	latest.Comment = comments(all)
	return latest
}

func (d Decision) agreesWith(other Decision) bool {
	if d.Attendance != other.Attendance || !d.ticksLike(other) {
		return false
	}
	if d.Points != nil && other.Points != nil {
		return *d.Points == *other.Points && d.correction() == other.correction()
	}
	return d.Points == other.Points && d.Accept == other.Accept && d.correction() == other.correction()
}

func comments(decisions []Decision) string {
	var all []string
	for _, d := range decisions {
		if d.Comment != "" && !slices.Contains(all, d.Comment) {
			all = append(all, d.Comment)
		}
	}
	return strings.Join(all, "\n")
}
