package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// A typing is how a student gives one answer, from its first field. What is pasted comes after the keys.
type typing struct{ question, keys, pasted string }

var typings = []typing{
	{"augment", "Z->S\rS->aLBe\rL -> L c | b\rB->dB|eps", ""},
	{"nullable", "B", ""},
	{"first", "\ta\rb\r{d, eps}", ""},
	{"follow", "\t#\rc,d,e\re", ""},
	{"items", "", "S'->.S\nS'->S.\nS->.aLBe\nS->a.LBe\nS->aL.Be\nS->aLB.e\nS->aLBe.\nL->.Lc\nL->L.c\nL->Lc.\nL->.b\nL->b.\nB->.dB\nB->d.B\nB->dB.\nB->."},
	{"closure", "[S->a.LBe, $]\rL->.Lc\tc/d/e\r" + kb.ArrowLeft + "L->.b, c d e", ""},
	{"goto", "S->aL.Be\rB->.dB\rB->eps", ""},
	{"state", "\t\t ", ""},
	{"lr0", "I0\rS'->.S\rS->.aLBe\r\rS\t1\ra\tI2\r\rS'->S.\r\r\rS->a.LBe\rL->.Lc\rL->.b\r\rL\t3\rb\t4\r\r" +
		"S->aL.Be\rL->L.c\rB->.dB\rB->.\r\rB\t5\rc\t6\rd\t7\r\rL->b.\r\r\rS->aLB.e\r\re\t8\r\rL->Lc.\r\r\r" +
		"B->d.B\rB->.dB\rB->.\r\rB\t9\rd\t7\r\rS->aLBe.\r\r\rB->dB.\r\r\r", ""},
	{"slr", "", "\ta\tb\tc\td\te\t$\tS\tL\tB\n0\ts2\t\t\t\t\t\t1\n1\t\t\t\t\t\taccept\n2\t\tS4\t\t\t\t\t\t3\n3\t\t\ts6\tshift 7\tr5\t\t\t\tg5\n" +
		"4\t\t\tr3\tr3\tL->b\n5\t\t\t\t\ts8\n6\t\t\tr2\tr2\tr2\n7\t\t\t\ts7\tr5\t\t\t\t9\n8\t\t\t\t\t\tr1\n9\t\t\t\t\tr4\n"},
	{"is-slr", " ", ""},
	{"trace", "", "0\t\tabcde$\ts2\n0 a 2\t\tbcde$\ts4\n0 a 2 b 4\t\tcde$\tr3\n0 2 3\taL\tcde$\tshift\n0 2 3 6\taLc\tde$\treduce L->Lc\n0 2 3\taL\tde$\ts7\n" +
		"0 2 3 7\taLd\te$\tr5\n0 2 3 7 9\taLdB\te$\tr4\n0 2 3 5\taLB\te$\ts8\n0 2 3 5 8\taLBe\t$\tr1\n0 1\tS\t$\tacc"},
	{"row", "3\t\tr5\ts6\t\ts7\t\t\t\t5", ""},
	{"derivation", "S\raLBe\raLdBe\raLde\raLcde\rabcde", ""},
	{"handle", "dB\tB->dB\t3", ""},
	{"2.first", "\t. , 1 <\r.,1,< ,", ""},
	{"2.merge", "", "3, 12\n4, 13\n5, 14\n6, 15\n8, 17\n9, 18\n10, 19\n16, 21\n20, 22"},
	{"2.ll1", "\t\t1\t1\t1\t1\r" + strings.Repeat(kb.ArrowLeft, 3) + "L->.L\tL->,L\t4\tL -> < ; \" /", ""},
	{"2.class", " ", ""},
	{"ambiguity", "E\rE+E\rid+E\rid+E*E\rid+id*E\rid+id*id\r\r\r" + "\r[E [E [E id] + [E id]] * [E id]]", ""},
	{"conflicts", "\tE+E\t+ *\tsr\r" + "\tE*E\t+, *\ts/r", ""},
	{"ll1-conflicts", "E\t( id", ""},
	{"resolve", "", "\tE+E\t+\tr1\n\tE+E\t*\tshift\n\tE*E\t+ *\tE->E*E"},
	{"choice", "\t ", ""},
	{"why", "Two <trees> give\r  two derivations; | so.", ""},
	{"transform", "E->nR\rR->+nR|eps", ""},
	{"4.follow", "E\t$\rR\t$", ""},
	{"4.ll1", "E\t1\r" + kb.ArrowLeft + "R\t\t2\t3", ""},
	{"4.trace", "", "$E\tn+n$\tE->nR\n$Rn\tn+n$\tmatch n\n$R\t+n$\t2\n$Rn+\t+n$\tmatch\n$Rn\tn$\tmatch\n$R\t$\tR->eps\n$\t$\tacc"},
	{"grammar", "T->xTy|eps", ""},
	{"5.first", "T\tx eps", ""},
}

func (r reviewer) opensForm(dir string) {
	r.Helper()
	check(r.T, copyFile(everyKind, filepath.Join(dir, "exam.toml")))
	gradeIn(r.T, dir, "template", "--rubric", "exam.toml", "--out", "form.html")
	r.goes(chromedp.Navigate("file://" + filepath.Join(dir, "form.html")))
}

func (r reviewer) fillsIn(answers ...typing) {
	r.Helper()
	for _, answer := range answers {
		r.evaluates(fmt.Sprintf(`(field => (field.focus(), field.select()))(document.querySelector('[data-question=%q] :is(input, textarea)'))`, answer.question))
		if r.does(keys(answer.keys)); answer.pasted != "" {
			r.pastes(answer.pasted)
		}
	}
}

// saves gives the file that the form saves in a new folder.
func (r reviewer) saves(folder, name string) string {
	r.Helper()
	check(r.T, os.Mkdir(folder, 0o755))
	_, err := chromedp.CallBrowser(r.browser, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: "allow", DownloadPath: folder})
	check(r.T, err)
	r.does(click("#save"))
	for r.browser.Err() == nil {
		if data, _ := os.ReadFile(filepath.Join(folder, name)); len(data) > 0 {
			return string(data)
		}
		time.Sleep(10 * time.Millisecond)
	}
	r.Fatalf("%s was not saved", name)
	return ""
}

func TestTheFormIsFilledInReloadedSavedAndGraded(t *testing.T) {
	r, dir := reviewer{t, newBrowser(t)}, t.TempDir()
	r.opensForm(dir)
	r.fillsIn(typings...)
	r.goes(chromedp.Reload())
	r.does(click("#save"))
	r.awaits("#status", "student number first")
	r.does(keys("0012345"))
	saved := r.saves(filepath.Join(dir, "class"), "0012345.txt")
	if status := r.evaluates(`document.querySelector("#status").textContent`); strings.Contains(status, "cannot be read") {
		t.Error(status, r.evaluates(`[...document.querySelectorAll(".ed-problems li")].map((item) => item.textContent)`))
	}

	gradeIn(t, dir, "--rubric", "exam.toml", "class")
	others := map[string]string{"why": "review", "2.lr1": "missing", "2.lalr": "missing", "2.trace": "missing"}
	for _, answer := range answersOf(t, dir, "0012345") {
		if want, listed := others[answer.ID]; answer.Status != want && (listed || answer.Status != "correct") {
			t.Errorf("%s is %s: %v", answer.ID, answer.Status, answer.Findings)
		}
	}

	r.evaluates("window.confirm = () => true")
	r.does(click("#clear"))
	r.goes(chromedp.Reload())
	if left := r.evaluates(`localStorage.length + document.querySelector("#matricola").value + document.querySelector(".ed-prose").value`); left != "0" {
		t.Errorf("clearing leaves %q", left)
	}
	r.does(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{filepath.Join(dir, "class", "0012345.txt")}))
	r.awaits("#status", "Opened")
	if again := r.saves(filepath.Join(dir, "again"), "0012345.txt"); again != saved {
		t.Errorf("saved:\n%s\nopened and saved again:\n%s", saved, again)
	}
	if t.Failed() {
		t.Log(saved)
	}
}

func TestTheFormPointsOutOnlyWhatCannotBeRead(t *testing.T) {
	r, dir := reviewer{t, newBrowser(t)}, t.TempDir()
	r.opensForm(dir)
	page, err := os.ReadFile(filepath.Join(dir, "form.html"))
	check(t, err)
	for _, secret := range []string{"Secret", `"Hidden`, "Hidden →", "names two", "finds the conflict"} {
		if strings.Contains(string(page), secret) {
			t.Errorf("the form holds %q", secret)
		}
	}
	if unnamed := r.evaluates(`[...document.querySelectorAll("input:not([hidden]), textarea")].filter((field) => !field.ariaLabel && !field.labels.length).length`); unnamed != "0" {
		t.Errorf("%s fields have no label", unnamed)
	}

	r.fillsIn(typing{"goto", "S->.a.LBe\rL->z.\rL->bb.e\r", ""})
	const want = "Item 1: The item has more than one dot. If one is a symbol, write it as \".\".Item 2: z is not a symbol of the grammar."
	if got := r.evaluates(`document.querySelector("[data-question=goto] .ed-problems").textContent`); got != want {
		t.Errorf("it points out %q", got)
	}
	r.evaluates("navigator.clipboard.writeText = async (text) => (window.copied = text)")
	r.does(click("[data-question=goto] .copy"))
	r.awaits("#status", "Something cannot be read in: goto.")
	exported := strings.ReplaceAll(r.evaluates("window.copied"), "\n", "   ")
	sheet := "Last name,First name,ID number,State,Response 1\nSynthetic,Student,s1,Finished,\"" + strings.ReplaceAll(exported, `"`, `""`) + "\"\n"
	check(t, os.WriteFile(filepath.Join(dir, "responses.csv"), []byte(sheet), 0o644))
	gradeIn(t, dir, "--rubric", "exam.toml", "responses.csv", "--strict")
	if answer := answersOf(t, dir, "s1")[6]; answer.Status != "wrong" {
		t.Errorf("%+v", answer)
	}
}
