package decision

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"sort"
	"strings"

	"lrgrade/grader/internal/document"
)

// An inkLine is a line of the submission that is not blank.
type inkLine struct {
	file, number int
	hash         uint64
}

// A run stands for some ink lines in a row. Its hash is a polynomial in theirs,
// so that one pass finds it wherever it has moved (Karp and Rabin, 1987).
type run struct {
	length int
	hash   uint64
}

const runBase = 0x9E3779B97F4A7C15

func (r run) with(line inkLine) run { return run{r.length + 1, r.hash*runBase + line.hash} }

func (r run) String() string { return fmt.Sprintf("%d:%016x", r.length, r.hash) }

func parseRun(text string) (r run, ok bool) {
	_, err := fmt.Sscanf(text, "%d:%x", &r.length, &r.hash)
	return r, err == nil && r.length > 0
}

func (s *Submission) inkLines() []inkLine {
	if s.lines != nil {
		return s.lines
	}
	for i := range s.files {
		number := 0
		for line := range strings.Lines(s.files[i].Text) {
			number++
			if line = trimLine(line); line != "" {
				sum := sha256.Sum256([]byte(line))
				s.lines = append(s.lines, inkLine{i, number, binary.BigEndian.Uint64(sum[:])})
			}
		}
	}
	return s.lines
}

// within tells, for each ink line, whether it is in one of the ranges.
func (s *Submission) within(ranges []document.Range) []bool {
	lines := s.inkLines()
	in := make([]bool, len(lines))
	for _, r := range ranges {
		file := s.indexOf(r.File)
		i := sort.Search(len(lines), func(i int) bool {
			return lines[i].file > file || lines[i].file == file && lines[i].number >= r.First
		})
		for ; i < len(lines) && lines[i].file == file && lines[i].number <= r.Last; i++ {
			in[i] = true
		}
	}
	return in
}

func (s *Submission) indexOf(name string) int {
	return slices.IndexFunc(s.files, func(f document.File) bool { return f.Name == name })
}

// runsOf gives the ranges' lines as the fewest runs that each stay within a file.
func (s *Submission) runsOf(ranges []document.Range) []run {
	var runs []run
	lines, in := s.inkLines(), s.within(ranges)
	for i, line := range lines {
		if !in[i] {
			continue
		}
		if goesOn := i > 0 && in[i-1] && lines[i-1].file == line.file; !goesOn {
			runs = append(runs, run{})
		}
		runs[len(runs)-1] = runs[len(runs)-1].with(line)
	}
	return runs
}

// covers reports whether every run is still there, and the ranges hold no other line.
func (s *Submission) covers(runs []run, ranges []document.Range) bool {
	known := make([]bool, len(s.inkLines()))
	for _, r := range runs {
		if !s.find(r, known) {
			return false
		}
	}
	in := s.within(ranges)
	for i := range in {
		if in[i] && !known[i] {
			return false
		}
	}
	// An answer such as "yes" that was deleted may well be found under another question.
	return len(runs) == 0 || slices.Contains(in, true)
}

// find flags the lines of each occurrence of a run, and reports whether it has any.
func (s *Submission) find(r run, flags []bool) (found bool) {
	lines := s.inkLines()
	var window uint64
	weight, flagged := uint64(1), 0
	for i, line := range lines {
		window = window*runBase + line.hash
		if i < r.length {
			weight *= runBase
		} else {
			window -= weight * lines[i-r.length].hash
		}
		if i+1 >= r.length && window == r.hash {
			found = true
			for flagged = max(flagged, i+1-r.length); flagged <= i; flagged++ {
				flags[flagged] = true
			}
		}
	}
	return found
}
