package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const everyKind = "../../grader/testdata/every-kind.toml"

// keys presses keys as a keyboard does: one that the page handles types nothing. "\r" is Enter.
func keys(text string, modifiers ...kb.Modifier) chromedp.Action[chromedp.Void] {
	return chromedp.KeyEvent(text, chromedp.KeyModifiers(modifiers...), func(event *input.DispatchKeyEventParams) {
		isTyped := len([]rune(event.Key)) == 1 && len(modifiers) == 0
		switch {
		case event.Type == kb.KeyChar:
			event.Type, event.Key, event.Code, event.Text = kb.KeyUp, "Unidentified", "", ""
		case event.Type == kb.KeyDown && isTyped:
			event.Text = event.Key
		case event.Type == kb.KeyDown && event.Key == "Enter" && len(modifiers) == 0:
			event.Text = "\r"
		}
	})
}

func click(selector string) chromedp.Action[chromedp.Void] {
	return chromedp.Click(chromedp.CSS(selector))
}

// cell selects an input of the editor by what a screen reader calls it.
func cell(label string) string { return fmt.Sprintf("input[aria-label=%q]", label) }

func (r reviewer) does(steps ...chromedp.Action[chromedp.Void]) {
	r.Helper()
	check(r.T, chromedp.Do(r.browser, steps...))
}

func (r reviewer) evaluates(expression string) string {
	r.Helper()
	text, err := chromedp.Run(r.browser, chromedp.Evaluate[string]("Promise.resolve("+expression+").then(String)", chromedp.EvalAwaitPromise))
	check(r.T, err)
	return text
}

// awaits waits until the value of an element, or else its text, holds something.
func (r reviewer) awaits(selector, want string) {
	r.Helper()
	const patience = 20000 // milliseconds
	got := r.evaluates(fmt.Sprintf(`new Promise((done) => {
		const until = Date.now() + %d, look = () => {
			const found = document.querySelector(%q), text = found?.value || found?.textContent || "";
			text.includes(%q) || Date.now() > until ? done(text) : setTimeout(look, 10);
		};
		look();
	})`, patience, selector, want))
	if !strings.Contains(got, want) {
		r.Fatalf("%s reads %q, want %q", selector, got, want)
	}
}

func (r reviewer) pastes(text string) {
	r.Helper()
	r.evaluates(fmt.Sprintf(`(() => {
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", %q);
		document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
	})()`, text))
}

// gradeIn runs the program in a folder, and wants it to succeed.
func gradeIn(t *testing.T, dir string, args ...string) {
	t.Helper()
	grade := exec.Command("grade", args...)
	grade.Dir = dir
	if out, err := grade.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
}

type gradedAnswer struct {
	ID, Status string
	Points     float64
	Findings   []struct{ Role, Code, Message string }
}

// answersOf reads a student's marks from the reports in a folder.
func answersOf(t *testing.T, dir, student string) []gradedAnswer {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(dir, "reports", "results.json"))
	check(t, err)
	var results struct {
		Students []struct {
			ID        string
			Questions []gradedAnswer
		}
	}
	check(t, json.Unmarshal(data, &results))
	for _, s := range results.Students {
		if s.ID == student {
			return s.Questions
		}
	}
	t.Fatalf("%s is not in the results", student)
	return nil
}
