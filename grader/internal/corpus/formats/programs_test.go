package formats

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// A file is a submission, or the source of one.
type file struct {
	ext  string
	data []byte
}

// A program converts a batch of files in a folder, and leaves each result beside its source.
type program struct {
	name, tool, ext string
	run             func(t testing.TB, dir string, sources []string)
}

var (
	pdflatex = program{"latex", "pdflatex", ".pdf", func(t testing.TB, dir string, sources []string) {
		for _, source := range sources {
			for again := true; again; {
				command(t, dir, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", source)
				log, err := os.ReadFile(filepath.Join(dir, stem(source)+".log"))
				check(t, err)
				again = strings.Contains(string(log), "Table widths have changed")
			}
		}
	}}
	chromium  = program{"chromium", "chromium", ".pdf", printPages}
	writer    = libreOffice("writer-docx", ".docx", "--infilter=HTML (StarWriter)", "--convert-to", "docx:MS Word 2007 XML")
	writerPDF = libreOffice("writer-pdf", ".pdf", "--convert-to", "pdf")
	dotPDF    = graphviz("pdf")
	dotSVG    = graphviz("svg")
)

func libreOffice(name, ext string, arguments ...string) program {
	return program{name, "soffice", ext, func(t testing.TB, dir string, sources []string) {
		profile := "-env:UserInstallation=file://" + filepath.Join(dir, "profile")
		command(t, dir, "soffice", append(append([]string{profile, "--headless"}, arguments...), sources...)...)
	}}
}

func graphviz(format string) program {
	return program{"dot-" + format, "dot", "." + format, func(t testing.TB, dir string, sources []string) {
		for _, source := range sources {
			command(t, dir, "dot", "-T"+format, "-o", stem(source)+"."+format, source)
		}
	}}
}

func stem(name string) string { return strings.TrimSuffix(name, filepath.Ext(name)) }

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func command(t testing.TB, dir, name string, arguments ...string) {
	t.Helper()
	c := exec.CommandContext(t.Context(), name, arguments...)
	c.Dir = dir
	if said, err := c.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", name, err, said[max(0, len(said)-1500):])
	}
}

// printPages prints with one browser.
func printPages(t testing.TB, dir string, sources []string) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath("chromium"), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-sandbox", os.Geteuid() == 0))
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	defer stop()
	browser, closeBrowser := chromedp.NewContext(allocator)
	defer closeBrowser()
	for _, source := range sources {
		check(t, chromedp.Do(browser, chromedp.Navigate("file://"+filepath.Join(dir, source))))
		data, err := chromedp.Run(browser, chromedp.PrintToPDF(chromedp.PDFPreferCSSPageSize(), chromedp.PDFPrintBackground()))
		check(t, err)
		check(t, os.WriteFile(filepath.Join(dir, stem(source)+".pdf"), data, 0o644))
	}
}

// convert runs the program once for all the files whose results are not in the user's cache.
func (p program) convert(t testing.TB, sources []file) []file {
	t.Helper()
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = t.TempDir()
	}
	cache = filepath.Join(cache, "lrgrade-corpus")
	check(t, os.MkdirAll(cache, 0o755))
	dir, err := os.MkdirTemp(cache, "batch")
	check(t, err)
	defer os.RemoveAll(dir)
	names := make([]string, len(sources))
	var missing []string
	for i, source := range sources {
		names[i] = fmt.Sprintf("%s-%x", p.name, sha256.Sum256(source.data))
		if _, err := os.Stat(filepath.Join(cache, names[i]+p.ext)); err != nil {
			missing = append(missing, names[i]+source.ext)
			check(t, os.WriteFile(filepath.Join(dir, names[i]+source.ext), source.data, 0o644))
		}
	}
	if len(missing) > 0 {
		p.require(t)
		p.run(t, dir, missing)
	}
	results := make([]file, len(sources))
	for i, name := range names {
		_ = os.Rename(filepath.Join(dir, name+p.ext), filepath.Join(cache, name+p.ext)) // unless it was there already
		results[i].ext = p.ext
		results[i].data, err = os.ReadFile(filepath.Join(cache, name+p.ext))
		check(t, err)
	}
	return results
}

func (p program) require(t testing.TB) {
	t.Helper()
	if _, err := exec.LookPath(p.tool); err != nil && os.Getenv("LRGRADE_REQUIRE_TOOLS") != "" {
		t.Fatalf("%s is not installed, and LRGRADE_REQUIRE_TOOLS is set", p.tool)
	} else if err != nil {
		t.Skipf("%s is not installed", p.tool)
	}
}
