package review

import (
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

const essay = "1c)\nEach sentence has one tree.\n"

// expectDecisions compares with lines such as "s1 1a 2".
func (s session) expectDecisions(want ...string) {
	s.Helper()
	var got []string
	for _, d := range s.decisions() {
		line := d.Student + " " + d.Question
		if d.Points != nil {
			line += " " + d.Points.String()
		}
		got = append(got, strings.TrimSpace(line+" "+d.Comment))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		s.Error(diff)
	}
}

func (s session) groups(question int) []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return mapped(s.index.queue(question), func(g group) string {
		return strings.Join(mapped(g, func(e *entry) string { return e.student.member.ID }), " ")
	})
}

func TestOnlyTheOwnerOfTheAddressGetsIn(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay})
	page := s.open("s1", "1c")
	page.fields.Set("action", "accept")
	host := page.address.Host
	for name, test := range map[string]struct{ path, host, origin string }{
		"no token":         {"/decide", host, ""},
		"a wrong token":    {"/" + strings.Repeat("A", len(s.token)) + "/decide", host, ""},
		"a rebound name":   {s.root() + "decide", "site.invalid:" + page.address.Port(), ""},
		"another site":     {s.root() + "decide", host, "https://site.invalid"},
		"another port":     {s.root() + "decide", host, "http://127.0.0.1:1"},
		"a sandboxed page": {s.root() + "decide", host, "null"},
	} {
		// Every request goes to the test's own server; only the headers differ.
		request, err := http.NewRequest(http.MethodPost, "http://"+host+test.path, strings.NewReader(page.fields.Encode()))
		s.check(err)
		request.Host = test.host
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		request.Header.Set("Origin", test.origin)
		if got := s.load(http.DefaultClient.Do(request)); got.status != http.StatusForbidden || strings.Contains(got.source, s.token) {
			t.Errorf("%s: status %d, %q", name, got.status, got.source)
		}
	}
	s.get("decide?" + page.fields.Encode()).shows(http.StatusMethodNotAllowed)
	s.expectDecisions()
	if !strings.HasPrefix(host, "127.0.0.1:") {
		t.Errorf("listening on %s", host)
	}
}

func TestTheQueuePutsDoubtsFirstAndGroupsOnlyWhatIsAlike(t *testing.T) {
	s := start(t, Options{}, map[string]string{
		"a.txt": rightFirst + essay,
		"b.txt": slipFirst + essay,
		"c.txt": strings.ReplaceAll(slipFirst, "FIRST", "First") + "1c)\nIt has no conflict.\n",
		"d.png": photo(300),
		"e.png": photo(301),
	})
	for question, want := range map[int][]string{0: {"d", "e", "b c", "a"}, 2: {"a b", "c", "d", "e"}} {
		if diff := cmp.Diff(want, s.groups(question)); diff != "" {
			t.Errorf("question %d: %s", question, diff)
		}
	}
}

func TestFilesThatCannotBeOpenedAreNeverGrouped(t *testing.T) {
	s := start(t, Options{}, map[string]string{"a/exam.docx": "PK\x03\x04\x00one", "b/exam.docx": "PK\x03\x04\x00two"})
	if diff := cmp.Diff([]string{"a", "b"}, s.groups(0)); diff != "" {
		t.Error(diff)
	}
}

func TestOneDecisionSettlesAGroupAndOneUndoTakesItBack(t *testing.T) {
	s := start(t, Options{By: "Tutor"}, map[string]string{"s1.txt": slipFirst, "s2.txt": slipFirst, "s3.txt": rightFirst})
	s.open("s1", "1a").decide("action", "save", "points", "2,5", "comment", "Nearly.").shows(http.StatusOK)
	s.expectDecisions("s1 1a 2.5 Nearly.", "s2 1a 2.5 Nearly.")
	if d := s.decisions()[0]; d.By != "Tutor" || d.At == "" || d.Seen.Answer == "" || d.Seen.Question == "" {
		t.Errorf("incomplete: %+v", d)
	}
	page := s.open("s2", "1a").decide("action", "save", "points", "1", "group", "")
	s.expectDecisions("s1 1a 2.5 Nearly.", "s2 1a 1 Nearly.")
	page = page.post("undo")
	s.expectDecisions("s1 1a 2.5 Nearly.", "s2 1a 2.5 Nearly.")
	page.post("undo").shows(http.StatusOK)
	s.expectDecisions()
	page.post("undo").shows(http.StatusConflict)
}

func TestSettlingLeadsToTheNextDoubtAndThenToTheOverview(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": slipFirst + essay, "s2.txt": "1c)\nNo idea.\n"})
	s.open("s1", "1c").shows(http.StatusOK, "0 of 2").
		decide("action", "save", "comment", "Ask.").shows(http.StatusOK, "1c · s1", "0 of 2").
		decide("action", "save", "points", "4").shows(http.StatusOK, "1c · s2", "1 of 2").
		decide("action", "accept").shows(http.StatusOK, "Every doubt is settled", "2 of 2").
		post("reports").shows(http.StatusOK, "grades.xlsx")
	s.expectDecisions("s1 1c 4 Ask.", "s2 1c 0")
	if results, _ := os.ReadFile(filepath.Join(s.dir, "reports", "results.json")); !strings.Contains(string(results), "Ask.") {
		t.Errorf("results.json lacks the decision:\n%s", results)
	}
}

func TestAfterATranscriptionTheSameQuestionsDoubtsComeNext(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.png": photo(300), "s2.png": photo(301)})
	s.open("s1", "1a").decide("action", "transcribe", "transcription", "FIRST(S) = {a, c}").
		decide("action", "accept").shows(http.StatusOK, "1a · s2")
}

func TestAStudentOpenedFromASearchIsReviewedToTheEnd(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.png": photo(300), "s2.png": photo(301)})
	s.open("s1", "1a").decide("action", "full", "alone", "1").shows(http.StatusOK, "1b · s1").
		decide("action", "full").shows(http.StatusOK, "1c · s1")
}

func TestBadPointsAreRefusedAndTheCommentIsKept(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay})
	for _, points := range []string{"4.5", "-1", "NaN", "four"} {
		s.open("s1", "1c").decide("action", "save", "points", points, "comment", "A long remark").
			shows(http.StatusBadRequest, "from 0 to 4", "A long remark")
	}
	s.expectDecisions()
}

func TestARefusedFormDoesNotWidenToTheGroup(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay, "s2.txt": essay})
	s.open("s1", "1c").decide("action", "save", "points", "9", "group", "").decide("action", "full")
	s.expectDecisions("s1 1c 4")
}

func TestAWaiverCanBeGivenAndTakenBack(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": slipFirst})
	page := s.open("s1", "1a").shows(http.StatusOK, "2/3").decide("waive", "0").shows(http.StatusOK, "3/3", "rv-waived")
	s.expectDecisions("s1 1a")
	page.decide("waive", "0").shows(http.StatusOK, "2/3")
	s.expectDecisions()
}

func TestATranscriptionIsMarkedAtOnceWithFollowThrough(t *testing.T) {
	script := "1a)\n![](sets.png)\n" + slipFollow
	s := start(t, Options{}, map[string]string{"s1/exam.md": script, "s1/sets.png": photo(300)})
	typed := strings.ReplaceAll(strings.TrimPrefix(slipFirst, "1a)\n"), "\n", "\r\n")
	page := s.open("s1", "1a").shows(http.StatusOK, `id="pictures"`, "data:image/png", "<b>1a</b> ?", "<b>1b</b> ?")
	page.post("preview", "transcription", typed).shows(http.StatusOK, "<b>1a</b> 2", "<b>1b</b> 3")
	s.expectDecisions()
	page.decide("action", "transcribe", "transcription", typed).shows(http.StatusOK, `id="pictures"`, "<b>1a</b> 2", "<b>1b</b> 3")
	s.expectDecisions("s1 1a")
	if now, _ := os.ReadFile(filepath.Join(s.dir, "class", "s1", "exam.md")); string(now) != script {
		t.Errorf("the student's file became %q", now)
	}
}

func TestAStaleTabOverwritesNothing(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay, "s2.txt": essay})
	sameAnswer, sameGroup := s.open("s1", "1c"), s.open("s2", "1c")
	earlier := s.open("s1", "1c").decide("action", "save", "points", "3", "group", "")
	sameAnswer.decide("action", "save", "points", "1", "group", "", "comment", "Mine").shows(http.StatusConflict, "Mine")
	sameGroup.decide("action", "save", "points", "1").shows(http.StatusConflict)
	s.open("s2", "1c").decide("action", "save", "points", "2")
	earlier.post("undo").shows(http.StatusConflict)
	s.expectDecisions("s1 1c 3", "s2 1c 2")
}

func TestHandEditsShowAndSurvive(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay, "s2.txt": "1c)\nNo idea.\n"})
	page := s.open("s2", "1c")
	const edit = "# mine\n[[decision]]\nstudent = 's1'\nquestion = '1c'\npoints = %s\n"
	s.save("decisions.toml", fmt.Sprintf(edit, "oops"))
	page.decide("action", "accept").shows(http.StatusInternalServerError, "decisions.toml:5")
	s.save("decisions.toml", fmt.Sprintf(edit, "4"))
	page.decide("action", "accept").shows(http.StatusOK, "2 of 2")
	s.expectDecisions("s1 1c 4", "s2 1c 0")
}

func TestADecisionOnAChangedAnswerWaitsToBeConfirmed(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": essay})
	s.open("s1", "1c").decide("action", "save", "points", "3")
	s.save("class/s1.txt", slipFirst+essay)
	s.open("s1", "1c").shows(http.StatusOK, "1 of 1")
	s.save("class/s1.txt", "1c)\nSecond thoughts.\n")
	s.open("s1", "1c").shows(http.StatusOK, "The answer has changed", "0 of 1").
		decide("action", "save", "comment", "Hm.").shows(http.StatusOK, "The answer has changed").
		decide("action", "accept").shows(http.StatusOK, "1 of 1")
	s.expectDecisions("s1 1c 3 Hm.")
}

func TestSearchIgnoresCaseAndAccents(t *testing.T) {
	s := start(t, Options{}, map[string]string{"Nomè Cognome.txt": essay, "other.txt": essay})
	if page := s.get("search?q=COGN+nome").shows(http.StatusOK, "Nomè Cognome"); strings.Contains(page.source, "other") {
		t.Error("found too much")
	}
}

func TestStudentsTextStaysText(t *testing.T) {
	const attack = "<script>alert(1)</script>"
	s := start(t, Options{}, map[string]string{"a&b'.txt": "1c)\n</textarea>" + attack})
	page := s.open("a&b'", "1c").decide("action", "save", "comment", attack).shows(http.StatusOK, "alert(1)", "a&amp;b")
	if strings.Contains(page.source, attack) {
		t.Errorf("unescaped:\n%s", page.source)
	}
}

func TestAnonymousPagesNameNobody(t *testing.T) {
	const folder = "Nome Cognome_4711_assignsubmission_file/"
	s := start(t, Options{Anonymous: true}, map[string]string{
		folder + "mysheet.md":  "NOME COGNOME\n1a)\n![](myphoto.png)\n" + slipFollow + "1c)\nSigned, Cognome.\n",
		folder + "myphoto.png": photo(300),
		"0098765.txt":          "Matricola 0098765\n" + slipFirst,
	})
	pages := []tab{s.get(""), s.get("search")}
	for _, member := range s.class.Members(s.index.decisions) {
		for _, question := range []string{"1a", "1b", "1c"} {
			page := s.open(member.ID, question)
			pages = append(pages, page, page.post("preview"), page.decide("action", "accept"))
		}
	}
	for _, page := range pages {
		page.shows(http.StatusOK)
		seen, _ := url.QueryUnescape(page.address.String())
		for _, secret := range []string{"cognome", "0098765", "mysheet", "myphoto"} {
			if strings.Contains(strings.ToLower(seen+page.source), secret) {
				t.Errorf("%s shows %q", page.address, secret)
			}
		}
	}
	s.get("search?q=cognome").shows(http.StatusOK, "No student matches")
}

func TestProductionsAreShownUnderTheRubricsOwnNumbers(t *testing.T) {
	numbered := strings.Replace(testRubric, "S -> A B\nA -> a A | c\nB -> b | d", "0. S -> A B\n1. A -> a A | c\n7. B -> b | d", 1)
	s := startWith(t, numbered, Options{}, map[string]string{"s1.txt": rightFirst}, classFolder)
	s.open("s1", "1a").shows(http.StatusOK, "(0)</span> S → A B", "(8)</span> B → d")
}

func TestTheScriptIsAlsoServedAtTheRoot(t *testing.T) {
	s := start(t, Options{}, map[string]string{"s1.txt": rightFirst})
	s.get("review.js").shows(http.StatusOK, `"./script/review.js"`)
	s.get("script/review.js").shows(http.StatusOK, "listenForKeys")
}
