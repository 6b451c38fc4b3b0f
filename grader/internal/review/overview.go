package review

import (
	"net/http"

	"lrgrade/grader/internal/phrase"
	"lrgrade/grader/internal/result"
	"lrgrade/grader/internal/rubric"
)

// maxMatches bounds the rows of a search, which an empty query would make of the whole class.
const maxMatches = 500

type overviewPage struct {
	frame
	Notes     []string
	Decisions string
	Browse    string
	Questions []questionRow
}

// A questionRow sums up the answers to one question.
type questionRow struct {
	tally
	ID, Wording, URL string
	Groups           int
	Mean, Max        rubric.Points
}

func (s *Server) showHome(w http.ResponseWriter, _ *http.Request) error { return s.renderHome(w, nil) }

func (s *Server) renderHome(w http.ResponseWriter, notes []string) error {
	if s.index.onPaper {
		return s.renderPile(w, "", notes)
	}
	return s.renderOverview(w, notes)
}

func (s *Server) showOverview(w http.ResponseWriter, _ *http.Request) error {
	return s.renderOverview(w, nil)
}

func (s *Server) writeReports(w http.ResponseWriter, r *http.Request) error {
	graded, err := s.class.Report(r.Context())
	if err != nil {
		return err
	}
	notes := []string{phrase.Review.ReportsWritten.In(s.lang, graded.Reports.Workbook)}
	if messages := graded.Reports.Messages; len(messages) > 0 && s.options.Anonymous {
		notes = append(notes, phrase.Review.FilesKept.In(s.lang))
	} else {
		notes = append(notes, messages...)
	}
	return s.renderHome(w, notes)
}

func (s *Server) renderOverview(w http.ResponseWriter, notes []string) error {
	return s.render(w, http.StatusOK, "overview.html", overviewPage{
		frame:     s.frameAt(nil),
		Notes:     notes,
		Decisions: s.class.Decisions.Path,
		Browse:    s.answerURL(s.index.nextIn(nil, mistakes), false),
		Questions: s.questionRows(),
	})
}

func (s *Server) questionRows() []questionRow {
	var rows []questionRow
	for i, question := range s.class.Exam.Questions() {
		queue := s.index.queue(i)
		row := questionRow{ID: question.ID, Wording: question.Wording(s.lang), Groups: len(queue), Max: question.Points}
		if len(queue) > 0 {
			row.URL = s.answerURL(queue[0][0], false)
		}
		var sum rubric.Points
		present := 0
		for _, who := range s.index.students {
			row.add(who.entries[i])
			if !who.member.Absent && !who.entries[i].mark.IsNotEntered() {
				sum += who.entries[i].mark.Points
				present++
			}
		}
		row.Mean = rubric.PointsOf(sum.Float() / float64(max(present, 1)))
		rows = append(rows, row)
	}
	return rows
}

type searchPage struct {
	frame
	Questions []*rubric.Question
	Matches   []match
	Others    int // the matches that are not shown
}

// A match is one student's marks.
type match struct {
	Label       string
	Scores      []score
	Total, Max  rubric.Points
	Provisional bool
}

// A score is the mark of one answer, as a link to it.
type score struct {
	ID, URL          string
	Status           result.Status
	Points, Max      rubric.Points
	Decided, Current bool
}

func (s *Server) showSearch(w http.ResponseWriter, r *http.Request) error {
	page := searchPage{frame: s.frameAt(nil), Questions: s.class.Exam.Questions()}
	page.Query = r.Form.Get("q")
	found := s.index.search(page.Query)
	page.Others = max(0, len(found)-maxMatches)
	for _, who := range found[:len(found)-page.Others] {
		row := match{Label: who.label, Total: who.points(), Max: s.class.Exam.Max()}
		for _, e := range who.entries {
			row.Scores = append(row.Scores, s.scoreOf(e, &e.mark))
			row.Provisional = row.Provisional || e.awaitsEntry()
		}
		page.Matches = append(page.Matches, row)
	}
	return s.render(w, http.StatusOK, "search.html", page)
}

// notEntered is how an answer on paper is shown until somebody has come to it.
const notEntered result.Status = "unentered"

func (s *Server) scoreOf(e *entry, mark *result.Question) score {
	shown := score{
		ID: mark.ID, URL: s.answerURL(e, true), Status: mark.Status,
		Points: mark.Points, Max: mark.Max, Decided: mark.Decision != nil,
	}
	if mark.IsNotEntered() || e.student.member.Unmarked && mark.Decision == nil {
		shown.URL, shown.Status = s.entryURL(e, byStudent), notEntered
	}
	return shown
}
