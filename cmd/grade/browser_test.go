package main

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"
)

func newBrowser(t *testing.T) context.Context {
	t.Helper()
	path, err := exec.LookPath("chromium")
	if err != nil && os.Getenv("LRGRADE_REQUIRE_TOOLS") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip("chromium is not installed")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(path), chromedp.DisableGPU, chromedp.WindowSize(1400, 900),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	ctx, cancel := context.WithTimeout(context.Background(), 3*time.Minute)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	return ctx
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// shortcut presses a key without typing it. KeyEvent alone types the character even when the page handles the key.
func shortcut(key string) chromedp.Action[chromedp.Void] {
	return chromedp.KeyEvent(key, func(event *input.DispatchKeyEventParams) { event.Text = "" })
}

// A reviewer works through the pages by keyboard.
type reviewer struct {
	*testing.T
	browser context.Context
}

// goes takes steps that end on a new page.
func (r reviewer) goes(steps ...chromedp.Action[chromedp.Void]) {
	r.Helper()
	_, err := chromedp.RunResponse(r.browser, steps...)
	check(r.T, err)
}

func (r reviewer) sees(selector, want string) {
	r.Helper()
	text, err := chromedp.Run(r.browser, chromedp.Text(chromedp.CSS(selector)))
	check(r.T, err)
	if !strings.Contains(text, want) {
		r.Fatalf("%s reads %q, want %q", selector, text, want)
	}
}

func TestADecisionMadeInTheBrowserReachesTheWorkbook(t *testing.T) {
	r := reviewer{t, newBrowser(t)}
	dir := examWith(t, `## 1a
![my sets](sets.png)
## 1b
FOLLOW(S) = {$}, FOLLOW(A) = {b}, FOLLOW(B) = {$}
## 1c
Each sentence has one tree.
`)

	url, server := serve(t, dir)
	r.goes(chromedp.Navigate(url))
	r.goes(shortcut("n"))
	r.sees("h1", "1a · s001")
	check(t, chromedp.Do(r.browser, shortcut("t"),
		chromedp.KeyEvent("FIRST(S) = {a, c}\rFIRST(A) = {a, c}\rFIRST(B) = {b}")))
	r.sees(".rv-scores:has(#previewing) .rv-correct", "1b 3/3")
	r.goes(chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierCtrl)))
	r.goes(shortcut("n"))
	r.sees("h1", "1c · s001")
	r.goes(shortcut("p"), chromedp.KeyEvent("3.5"+kb.Escape), shortcut("c"), chromedp.KeyEvent("Say why."+kb.Enter))
	r.sees("h1", "Every doubt is settled")
	check(t, server.Process.Kill())

	url, server = serve(t, dir)
	r.goes(chromedp.Navigate(url))
	r.goes(shortcut("/"), chromedp.KeyEvent("s001"+kb.Enter))
	r.goes(chromedp.Click(chromedp.CSS(".rv-score:last-child")))
	r.sees("#decided", "Tutor")
	r.sees("#decided", "Say why.")
	check(t, server.Process.Kill())

	regrade(t, dir)
	expectInWorkbook(t, filepath.Join(dir, "reports", "grades.xlsx"), []string{"2", "3", "3.5", "8.5"}, "Say why.")
}

func TestLinesChosenInTheBrowserAreMarkedAndReported(t *testing.T) {
	r := reviewer{t, newBrowser(t)}
	const script = `## 1a
FIRST(S) = {a, c}
FIRST(A) = {a, c}
FIRST(B) = {b, d}

FIRST(S) = {a}
FIRST(A) = {a}
FIRST(B) = {d}
## 1b
FOLLOW(S) = {$}
FOLLOW(A) = {b, d}
FOLLOW(A) ~~> b d =>> c @@
FOLLOW(B) = {$}

Each sentence has one tree.
`
	dir := examWith(t, script)
	url, server := serve(t, dir)
	r.goes(chromedp.Navigate(url))
	r.goes(shortcut("n"))
	r.sees("#rivals [data-key=x]", "Lines 2–4")
	r.goes(shortcut("x"))
	r.sees("#status", "correct")

	r.goes(shortcut("n"))
	r.sees("h1", "1b · s001")
	r.sees(".rv-here mark", "@@")
	up, shift := kb.ArrowUp, chromedp.KeyModifiers(kb.ModifierShift)
	check(t, chromedp.Do(r.browser, shortcut("l"), chromedp.KeyEvent(kb.ArrowDown), shortcut(" "), chromedp.KeyEvent(up+up), chromedp.KeyEvent(up, shift)))
	r.sees("#selected", "Lines 10–11, 13")
	r.sees(".rv-scores:has(#previewing) .rv-correct[aria-current]", "1b 3/3")
	r.goes(shortcut("s"))
	r.sees("#decided", "marked from the chosen lines")

	check(t, chromedp.Do(r.browser, chromedp.Click(chromedp.CSS(".listing li:last-child"))))
	r.goes(chromedp.Click(chromedp.CSS("#giving .rv-row button:last-child")))
	r.sees("h1", "1c · s001")
	r.sees("li[data-q='1c']", "Each sentence")
	r.goes(shortcut("p"), chromedp.KeyEvent("3.5"+kb.Enter))
	r.sees("h1", "Every doubt is settled")
	check(t, server.Process.Kill())

	// The lines are found again after they have moved.
	check(t, os.WriteFile(filepath.Join(dir, "class", "s001.md"), []byte("Good morning.\n\n"+script), 0o644))
	regrade(t, dir)
	r.goes(chromedp.Navigate("file://" + filepath.Join(dir, "reports", "students", "s001.html")))
	r.sees(".figures", "9.5")
	r.sees("#q1 .decision", "marked from the lines that the examiner chose")
	r.sees("li[data-q='1a']", "FIRST(S) = {a, c}")
}

// regrade fails if a review is still open.
func regrade(t *testing.T, dir string) {
	t.Helper()
	gradeIn(t, dir, "--rubric", "exam.toml", "class", "--strict")
}

// expectInWorkbook looks for the marks side by side in the first sheet, and for the comment in any cell.
func expectInWorkbook(t *testing.T, path string, marks []string, comment string) {
	t.Helper()
	book, err := excelize.OpenFile(path, excelize.Options{RawCellValue: true})
	check(t, err)
	defer book.Close()
	var sheets []string
	for _, sheet := range book.GetSheetList() {
		rows, err := book.GetRows(sheet)
		check(t, err)
		sheets = append(sheets, strings.Join(slices.Concat(rows...), "|"))
	}
	if !strings.Contains(sheets[0], "|"+strings.Join(marks, "|")+"|") || !strings.Contains(strings.Join(sheets, "|"), comment) {
		t.Errorf("the workbook lacks %v or %q:\n%s", marks, comment, strings.Join(sheets, "\n"))
	}
}
