package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// examWith gives a folder with exam.toml and one student's script in class/.
func examWith(t *testing.T, script string) string {
	t.Helper()
	dir := t.TempDir()
	check(t, copyFile("testdata/exam.toml", filepath.Join(dir, "exam.toml")))
	check(t, os.Mkdir(filepath.Join(dir, "class"), 0o755))
	check(t, os.WriteFile(filepath.Join(dir, "class", "s001.md"), []byte(script), 0o644))
	return dir
}

// serve starts "grade review" in dir, and waits for its address.
// The class is the folder of that name, unless other arguments say what it is.
func serve(t *testing.T, dir string, class ...string) (url string, server *exec.Cmd) {
	t.Helper()
	if class == nil {
		class = []string{"class"}
	}
	server = exec.CommandContext(t.Context(), "grade", append([]string{"review", "--rubric", "exam.toml", "--quiet", "--by", "Tutor"}, class...)...)
	server.Dir, server.Stderr = dir, os.Stderr
	out, err := server.StdoutPipe()
	check(t, err)
	check(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() }) // it was killed, or has been waited for
	url, err = bufio.NewReader(out).ReadString('\n')
	check(t, err)
	return strings.TrimSpace(url), server
}

func TestStoppingTheServerWritesTheReports(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot be sent an interrupt")
	}
	dir := examWith(t, "FIRST(S) = {a, c}")
	_, server := serve(t, dir)
	check(t, server.Process.Signal(os.Interrupt))
	check(t, server.Wait())
	_, err := os.Stat(filepath.Join(dir, "reports", "grades.xlsx"))
	check(t, err)
}
