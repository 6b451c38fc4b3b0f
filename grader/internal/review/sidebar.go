package review

import (
	"strconv"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// A queueSection is a heading of the side list with its groups.
type queueSection struct {
	Name   string
	Groups []queueItem
}

type queueItem struct {
	URL, Who, Summary string
	Status            result.Status
	Points            rubric.Points
	Current           bool
}

func (s *Server) sidebar(queue []group, current int) []queueSection {
	names := [...]phrase.Phrase{
		doubts: phrase.Review.Doubts, mistakes: phrase.Review.Mistakes, blanks: phrase.Review.Blanks,
		correct: phrase.Review.Correct, decided: phrase.Review.Decided, absent: phrase.Review.Absent,
		unentered: phrase.Paper.NotStarted,
	}
	var sections []queueSection
	for i, g := range queue {
		first := g[0]
		if i == 0 || first.section() != queue[i-1][0].section() {
			sections = append(sections, queueSection{Name: names[first.section()].In(s.lang)})
		}
		item := queueItem{
			URL: s.answerURL(first, false), Who: first.student.label, Summary: summary(first),
			Status: first.mark.Status, Points: first.mark.Points, Current: i == current,
		}
		if first.section() == unentered {
			item.URL, item.Status, item.Summary = s.entryURL(first, byQuestion), notEntered, ""
		}
		if len(g) > 1 {
			item.Who = phrase.Review.Answers.In(s.lang, strconv.Itoa(len(g)))
		}
		last := &sections[len(sections)-1]
		last.Groups = append(last.Groups, item)
	}
	return sections
}

// summary gives the remark that says most about an answer, if it has one.
func summary(e *entry) string {
	if e.decision.Comment != "" && !e.isOpen() {
		return e.decision.Comment
	}
	for _, role := range []result.Role{result.Unread, result.Mistake, result.Carried} {
		for _, finding := range e.mark.Findings {
			if finding.Role == role {
				return finding.Message
			}
		}
	}
	return ""
}
