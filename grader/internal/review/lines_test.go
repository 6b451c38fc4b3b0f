package review

import (
	"net/http"
	"regexp"
	"testing"

	"github.com/google/go-cmp/cmp"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/document"
)

// value gives what the first button of some name and text would send.
func (t tab) value(name, text string) string {
	t.Helper()
	found := regexp.MustCompile(`name="` + name + `" value="([^"]*)"[^>]*>[^"]*?` + text).FindStringSubmatch(t.source)
	if found == nil {
		t.Fatalf("no button %s reads %q:\n%s", name, text, t.source)
	}
	return found[1]
}

func TestSelectedLinesAreSavedWithTheirText(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay + "\nFOLLOW(S) = {$}\n"})
	page := s.open("s1", "1c").decide("action", "save", "comment", "On the essay.")
	for _, bad := range []string{"", "0:3-3", "0:2-1", "0:9-9", "1:1-1", "-1:1-1", "lines"} {
		page.decide("give", page.value("give", "1b"), "lines", bad).shows(http.StatusBadRequest, "Nothing was saved")
	}
	page.decide("give", page.value("give", "1b"), "lines", "0:4-4").shows(http.StatusOK, "1b · s1", "marked from the chosen lines")
	page.decide("give", page.value("give", "1b"), "lines", "0:2-2").shows(http.StatusConflict)
	s.expectDecisions("s1 1b", "s1 1c On the essay.")
	want := []decision.Passage{{Range: document.Range{File: "s1.txt", First: 4, Last: 4}, Text: "FOLLOW(S) = {$}\n"}}
	if diff := cmp.Diff(want, s.decisions()[0].Lines); diff != "" {
		t.Error(diff)
	}
}

func TestADisputeWaitsForANewDecision(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay})
	const side = "[[decision]]\nstudent = 's1'\nquestion = '1c'\n"
	s.save("decisions.toml", side+"id = 'a'\npoints = 1\nby = 'Tutor 1'\nat = '2026-01-20'\n"+side+"id = 'b'\npoints = 3\nby = 'Tutor 2'\nat = '2026-01-21'\n")
	const first, second = "Tutor 1</b> · Points: 1", "Tutor 2</b> · Points: 3"
	s.open("s1", "1c").shows(http.StatusOK, "decided differently", first, second, "0 of 1").
		decide("action", "save", "comment", "Hm.").shows(http.StatusOK, first, second, "0 of 1").
		decide("action", "save", "points", "2").shows(http.StatusOK, "1 of 1").
		post("undo").shows(http.StatusOK, first, second, "0 of 1").
		decide("side", "2").shows(http.StatusBadRequest).
		decide("side", "0").shows(http.StatusOK, "1 of 1")
	s.expectDecisions("s1 1c 1 Hm.")
}
