package corpus

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"
)

// A program turns the file in.EXT of the current folder into in.FORMAT.
type program struct {
	format  string
	command func(source string) []string
}

func libreOffice(format, filter string) program {
	return program{format, func(source string) []string {
		command := []string{"soffice", "-env:UserInstallation=file://" + filepath.Join(os.TempDir(), "lrgrade-corpus-office"), "--headless"}
		if path.Ext(source) == ".html" && format != "xlsx" {
			command = append(command, "--infilter=HTML (StarWriter)")
		}
		return append(command, "--convert-to", format+filter, source)
	}}
}

func graphviz(format string) program {
	return program{format, func(source string) []string { return []string{"dot", "-T" + format, "-o", "in." + format, source} }}
}

// programs are the ways to save a story's source as students do, by the name that follows "as".
var programs = map[string]program{
	"pdflatex": {"pdf", func(source string) []string {
		return []string{"pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", source}
	}},
	"chromium": {"pdf", func(source string) []string {
		command := strings.Fields(`chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
			--disable-component-update --disable-sync --user-data-dir=profile --no-pdf-header-footer --print-to-pdf=in.pdf`)
		if os.Geteuid() == 0 {
			command = append(command, "--no-sandbox")
		}
		return append(command, source)
	}},
	"writer-pdf": libreOffice("pdf", ""),
	"docx":       libreOffice("docx", ":MS Word 2007 XML"),
	"odt":        libreOffice("odt", ""),
	"dot-pdf":    graphviz("pdf"),
	"dot-svg":    graphviz("svg"),
}

// render passes a source through real programs. Their output is cached, since they are slow.
func render(t *testing.T, name string, data []byte, steps []string) (string, []byte) {
	t.Helper()
	for _, step := range steps {
		p, ok := programs[step]
		if !ok {
			t.Fatalf("%s: no program is called %q", name, step)
		}
		cache, err := os.UserCacheDir()
		if err != nil {
			cache = t.TempDir()
		}
		kept := filepath.Join(cache, "lrgrade-corpus", fmt.Sprintf("%s-%x", step, sha256.Sum256(data)))
		rendered, err := os.ReadFile(kept)
		if err != nil {
			rendered = p.run(t, "in"+path.Ext(name), data)
			keep(kept, rendered)
		}
		name, data = strings.TrimSuffix(name, path.Ext(name))+"."+p.format, rendered
	}
	return name, data
}

// keep caches a file if it can, and never leaves half of one.
func keep(name string, data []byte) {
	part := fmt.Sprint(name, ".", os.Getpid())
	if os.MkdirAll(filepath.Dir(name), 0o755) == nil && os.WriteFile(part, data, 0o644) == nil {
		_ = os.Rename(part, name)
	}
}

func (p program) run(t *testing.T, source string, data []byte) []byte {
	t.Helper()
	words := p.command(source)
	if _, err := exec.LookPath(words[0]); err != nil {
		if os.Getenv("LRGRADE_REQUIRE_TOOLS") != "" {
			t.Fatalf("%s is not installed, and LRGRADE_REQUIRE_TOOLS is set", words[0])
		}
		t.Skipf("%s is not installed", words[0])
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, source), data, 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), words[0], words[1:]...)
	command.Dir = dir
	said, failure := command.CombinedOutput()
	rendered, err := os.ReadFile(filepath.Join(dir, "in."+p.format))
	if failure != nil || err != nil {
		t.Fatalf("%s: %v, %v\n%s", words[0], failure, err, said[max(0, len(said)-1500):])
	}
	return rendered
}
