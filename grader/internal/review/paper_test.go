package review

import (
	"net/http"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"lrgrade/grader/internal/decision"
	"lrgrade/grader/internal/pipeline"
)

const (
	criteria     = `criteria = [{ text = "one tree", points = 3 }, { text = "a reason", points = 1 }]`
	enteredFirst = "[[grade 1a]]\nset S | a c ;\nset A | a c ;\nset B | b ;\n[[end]]\n"
)

func onPaper(t *testing.T, rubric string) session {
	t.Helper()
	return startWith(t, rubric, Options{}, map[string]string{"list.csv": "Matricola\n1\n2\n3\n4\n"}, func(dir string) pipeline.Options {
		return pipeline.Options{Roster: filepath.Join(dir, "class", "list.csv"), Paper: true}
	})
}

func (s session) point(id, question string, more ...string) tab {
	s.Helper()
	return s.get("enter?" + url.Values{"student": {decision.Digest(s.token, id)}, "question": {question}}.Encode() + strings.Join(more, ""))
}

func (t tab) enter(pairs ...string) tab {
	t.Helper()
	return t.post("enter", append([]string{"action", "save"}, pairs...)...)
}

func TestNoKeyOfHabitGivesZeroOnPaper(t *testing.T) {
	s := onPaper(t, testRubric+criteria)
	s.point("1", "1a").enter("transcription", "[[grade 1a]]\n[[end]]").shows(http.StatusBadRequest, "Nothing is entered")
	s.point("1", "1c").enter().shows(http.StatusBadRequest, "Tick the criteria")
	s.open("1", "1c").decide("action", "criteria").shows(http.StatusBadRequest, "Tick the criteria")
	onPaper(t, testRubric).point("1", "1c").enter().shows(http.StatusBadRequest, "Give points")
	s.expectDecisions()
}

func TestARefusedEntryComesBackAsItWasTyped(t *testing.T) {
	s := onPaper(t, testRubric)
	one, other := s.point("1", "1a"), s.point("1", "1a")
	one.enter("action", "blank").shows(http.StatusOK, "1b · 1")
	other.enter("transcription", enteredFirst, "comment", "mine").shows(http.StatusConflict, `set B | b ;`, "mine")
}

func TestPointsAtAGlanceClaimNoAnswer(t *testing.T) {
	s := onPaper(t, testRubric)
	s.point("1", "1a").enter("transcription", enteredFirst, "points", "1")
	s.point("2", "1a").enter("transcription", enteredFirst, "points", "1", "changed", "1")
	if d := s.decisions(); d[0].Transcription != "" || d[1].Transcription != enteredFirst {
		t.Errorf("%+v", d)
	}
	s.expectDecisions("1 1a 1", "2 1a 1")
	s.point("2", "1b").shows(http.StatusOK, `set A | b ;`)
}

func TestOneQuestionGoesThroughThePileInItsOwnOrder(t *testing.T) {
	s := onPaper(t, testRubric)
	for _, id := range []string{"3", "1", "4"} {
		s.point(id, "1a", "&by=question").enter("action", "blank").shows(http.StatusOK, "Scripts on paper")
	}
	s.point("3", "1b", "&by=question").enter("action", "blank").shows(http.StatusOK, "1b · 1").
		enter("action", "blank").shows(http.StatusOK, "1b · 4").
		enter("action", "blank").shows(http.StatusOK, "Scripts on paper")
}

func TestAWithdrawalSetsAnswersAsideAndCanBeTakenBack(t *testing.T) {
	s := onPaper(t, testRubric)
	s.point("1", "1a").enter("transcription", enteredFirst).enter("attendance", "withdrawn").shows(http.StatusOK, "<b>withdrawn</b>")
	s.point("1", "1b").enter("action", "blank").shows(http.StatusConflict, "take that back first")
	s.open("1", "1a").decide("action", "accept").shows(http.StatusConflict)
	s.point("1", "1a").post("undo").shows(http.StatusOK, "1b · 1")
	s.point("1", "1a").shows(http.StatusOK, "as it was entered", `set B | b ;`)
}

func TestTheVariantOfAScriptIsChosenOnce(t *testing.T) {
	s := onPaper(t, `[[exercise]]
id = "1"
question = [{ id = "1a", kind = "first", points = 1 }, { id = "1b", kind = "follow", points = 1 }]
variant = [{ name = "A", grammar = "S -> a" }, { name = "B", grammar = "T -> T x | y" }]`)
	s.point("1", "1a", "&variant=B").shows(http.StatusOK, `set T | y ;`).
		enter("action", "blank").shows(http.StatusOK, `[[grade 1b variant B]]\nset T | x $ ;`)
}

func TestAPictureIsServedBesideTheEditor(t *testing.T) {
	s := start(t, Options{Anonymous: true}, map[string]string{"s1/page.png": photo(300)})
	page := s.point("s1", "1a").shows(http.StatusOK, "picture?")
	address := "picture?" + page.address.RawQuery
	if s.get(address+"&n=0").source != photo(300) {
		t.Error("the picture is not the student's")
	}
	s.get(address + "&n=1").shows(http.StatusNotFound)
	page.enter("transcription", enteredFirst).shows(http.StatusOK, "1b · Student 1", `id="viewer"`)
}

func TestAFinishedScriptShowsItsGrade(t *testing.T) {
	s := onPaper(t, strings.Replace(testRubric, "[exam]", "[exam]\nscale = 30", 1))
	s.point("1", "1a").enter("action", "full").enter("action", "full").enter("points", "1").shows(http.StatusOK, "<b>7/10 · Grade 21</b>")
}
