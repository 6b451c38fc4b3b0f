package intake

import (
	"path"
	"slices"
	"strings"
	"unicode"
)

// isReadme recognises the teacher's note at the top of a class.
func isReadme(name string) bool {
	switch strings.ToLower(name) {
	case "readme", "readme.md", "readme.txt", "leggimi", "leggimi.md", "leggimi.txt":
		return true
	}
	return false
}

// isByProduct recognises what LaTeX writes beside a source that is there too.
func isByProduct(name string, all []entry) bool {
	switch extension(name) {
	case ".aux", ".log", ".out", ".toc", ".fls", ".fdb_latexmk", ".synctex.gz", ".dvi", ".xdv", ".bbl", ".blg", ".sty", ".cls":
		return slices.ContainsFunc(all, func(e entry) bool { return extension(e.name) == ".tex" })
	}
	return false
}

// extension is a name's extension in lower case. The end of "nome.cognome" is
// not one: taking it off would merge two students who share a first name.
func extension(name string) string {
	lower := strings.ToLower(name)
	for _, double := range [...]string{".tar.gz", ".synctex.gz"} {
		if strings.HasSuffix(lower, double) {
			return double
		}
	}
	switch ext := path.Ext(lower); ext {
	case ".docx", ".docm", ".dotx", ".xlsx", ".xlsm", ".xlsb", ".pptx", ".fodt", ".fods", ".html", ".xhtml", ".mhtml",
		".text", ".markdown", ".mdown", ".latex", ".typst", ".adoc", ".json", ".yaml", ".toml", ".ipynb", ".java", ".fdb_latexmk",
		".jpeg", ".jfif", ".webp", ".tiff", ".heic", ".heif", ".avif", ".pages", ".numbers", ".drawio", ".xopp", ".gdoc", ".gsheet", ".webloc":
		return ext
	default:
		if len(ext) <= len(".txt") && strings.ContainsFunc(ext, isASCIILetter) {
			return ext
		}
		return ""
	}
}

func isASCIILetter(r rune) bool { return 'a' <= r && r <= 'z' }

// stem is a file's name without its extension.
func stem(name string) string {
	for range strings.Count(extension(name), ".") {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return name
}

// isPartName recognises names that say what a file holds, not whose it is:
// "es1", "1b", "tabella SLR", "IMG_0042".
func isPartName(name string) bool {
	lower := strings.ToLower(name)
	words := strings.FieldsFunc(lower, func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) == 0 {
		return false
	}
	isOneLetter := len(words) == 1 && len(words[0]) == 1
	if isOneLetter && len(lower) <= len("10_a") && unicode.IsDigit(rune(lower[0])) {
		return true
	}
	known := strings.Fields(`es ex esercizio esercizi exercise exercises q question domanda quesito part parte
		answer answers risposta risposte solution solutions soluzione soluzioni svolgimento main readme homework hw
		page pagina pag foto photo img image images immagine immagini figure figures fig scan scansione screenshot
		table tabella tabelle automa automaton collection collezione states stati items first follow trace traccia
		grammar grammatica parsing lr slr lalr ll`)
	for i, word := range words {
		if !slices.Contains(known, word) && (i == 0 || len(word) > 1) {
			return false
		}
	}
	return true
}
