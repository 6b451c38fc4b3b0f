package intake

import (
	"bytes"
	"html"
	"slices"
	"strconv"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/format"
	"lrgrade/grader/internal/intake/limit"
	"lrgrade/grader/internal/phrase"
)

// A Student is someone in the class, with a submission that is read on demand.
type Student struct {
	document.Identity
	MatchedBy string // how the roster knows them, if it does

	// Aliases are the ids that their files would have if the platform's naming were
	// not known, or read in another way. Decisions may have been filed under one.
	Aliases []string

	entries   []entry
	responses []document.File // from a response sheet
	language  phrase.Language
	named     bool // by a platform or a response sheet, rather than by a file name
	downloads []download
	sheet     string // the path of the response sheet that they are in
}

// Read reads the submission, with zips unpacked and files in the order of
// their names. It never fails: a file that cannot be read has a Problem.
// It may be called from several goroutines, until the class is closed.
func (s *Student) Read() []document.File {
	files, _ := s.Inventory()
	return files
}

// Inventory is Read, and also gives the student's files that are passed over.
func (s *Student) Inventory() ([]document.File, []Omission) {
	r := submissionReader{
		files:    slices.Clone(s.responses),
		names:    map[string]bool{},
		language: s.language,
		bytes:    limit.Budget{Limit: limit.Submission},
		count:    limit.Budget{Limit: limit.Files},
	}
	r.readAll(s.entries, "", 0)
	r.fallBack()
	return r.files, r.omitted
}

type submissionReader struct {
	files        []document.File
	language     phrase.Language
	bytes, count limit.Budget
	names        map[string]bool
	spares       []spare
	omitted      []Omission
}

// A spare is a backup or a hidden file, found inside depth zips.
type spare struct {
	entry
	depth int
}

// fallBack turns to the spares of a student who has nothing else, so that what was handed in is not taken for a blank.
func (r *submissionReader) fallBack() {
	if len(r.files) > 0 {
		for _, s := range r.spares {
			r.omitted = append(r.omitted, Omission{s.name, s.standing.why()})
		}
		return
	}
	// The list grows if a backup is a zip.
	for i := 0; i < len(r.spares); i++ {
		if s := r.spares[i]; s.standing == backup {
			if err := r.count.Spend(1); err != nil {
				r.refuse(s.name, err)
				return
			}
			r.read(s.entry, s.depth)
		}
	}
	if i := slices.IndexFunc(r.spares, func(s spare) bool { return s.standing == hidden }); i >= 0 && len(r.files) == 0 {
		r.refuse(r.spares[i].name, fault.New(document.Unsupported, phrase.IntakeHiddenOnly))
	}
}

// readAll reads the entries of a submission, or of a zip at some depth in it.
func (r *submissionReader) readAll(entries []entry, prefix string, depth int) {
	entries = slices.DeleteFunc(slices.Clone(entries), entry.isFolder)
	slices.SortStableFunc(entries, func(a, b entry) int { return compareNatural(a.name, b.name) })
	for _, e := range entries {
		if e.isSpare() {
			r.spares = append(r.spares, spare{e.renamed(prefix + e.name), depth})
		}
	}
	if entries = slices.DeleteFunc(entries, entry.isSpare); len(entries) == 0 {
		return
	}
	if err := r.count.Spend(len(entries)); err != nil {
		r.refuse(prefix+entries[0].name, err)
		return
	}
	for _, e := range entries {
		if isByProduct(e.name, entries) {
			r.omitted = append(r.omitted, Omission{prefix + e.name, whyByProduct})
		} else {
			r.read(e.renamed(prefix+e.name), depth)
		}
	}
}

func (r *submissionReader) read(e entry, depth int) {
	data, err := e.read(&r.bytes)
	switch {
	case err != nil:
		r.refuse(e.name, err)
	case e.link:
		r.refuse(e.name, fault.New(document.Unsupported, phrase.IntakeLinkOnly, linkTarget(data)))
	case format.IsArchive(data):
		if err := r.unpack(e.name, data, depth+1); err != nil {
			r.refuse(e.name, err)
		}
	default:
		file, err := format.Read(r.unique(e.name), data)
		// What a document unpacks to is kept too, so it counts.
		if over := r.bytes.Spend(weight(file) - len(data)); over != nil {
			file, err = document.File{Name: file.Name, Format: document.Unknown}, over
		}
		file.Problem = fault.Problem(err, r.language)
		r.files = append(r.files, file)
	}
}

func (r *submissionReader) unpack(name string, data []byte, depth int) error {
	if err := limit.Nesting.Check(depth); err != nil {
		return err
	}
	files, err := archive.List(bytes.NewReader(data), int64(len(data)), limit.Files)
	if err != nil {
		return err
	}
	inside := listZip(files)
	for _, o := range inside.omitted {
		r.omitted = append(r.omitted, Omission{name + "/" + o.What, o.Why})
	}
	r.readAll(inside.entries, name+"/", depth)
	return nil
}

func (r *submissionReader) refuse(name string, err error) {
	r.files = append(r.files, document.File{Name: r.unique(name), Format: document.Unknown, Problem: fault.Problem(err, r.language)})
}

// unique tells apart two files of one name, as findings point at files by name.
func (r *submissionReader) unique(name string) string {
	base, free := stem(name), name
	for n := 2; r.names[free]; n++ {
		free = base + " (" + strconv.Itoa(n) + ")" + name[len(base):]
	}
	r.names[free] = true
	return free
}

// weight is about the memory that a file takes once read.
func weight(file document.File) int {
	const perBlock, perCell = 150, 64
	total := len(file.Text)
	for _, block := range file.Blocks {
		total += perBlock
		if block.Media != nil {
			total += len(block.Media.Data)
		}
		for _, row := range block.Rows {
			total += perCell * len(row)
		}
	}
	return total
}

// linkTarget is the address in the page that Canvas writes for a link.
func linkTarget(page []byte) string {
	_, rest, _ := strings.Cut(string(page[:min(len(page), 4096)]), `href="`)
	address, _, _ := strings.Cut(rest, `"`)
	return strings.ToValidUTF8(html.UnescapeString(address), "")
}

// compareNatural orders "page2" before "page10".
func compareNatural(a, b string) int {
	const digits = "0123456789"
	for a != "" && b != "" {
		m, n := len(a)-len(strings.TrimLeft(a, digits)), len(b)-len(strings.TrimLeft(b, digits))
		if m == 0 || n == 0 {
			m, n = 1, 1
		}
		if m != n {
			return m - n
		}
		if order := strings.Compare(a[:m], b[:n]); order != 0 {
			return order
		}
		a, b = a[m:], b[n:]
	}
	return len(a) - len(b)
}
