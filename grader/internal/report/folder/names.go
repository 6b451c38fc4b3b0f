package folder

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxStem leaves room for a suffix and a folder within the 260 characters of a Windows path.
const maxStem = 100

// Stems gives each id a file name, without extension, that is valid and
// distinct on every system. An ordinary id is its own stem. Any other gets a
// suffix made from the id, so that its name is the same from run to run.
func Stems(ids []string) map[string]string {
	ids = slices.Compact(slices.Sorted(slices.Values(ids)))
	stems := make(map[string]string, len(ids))
	taken := make(map[string]bool, len(ids))
	claim := func(id, stem string) bool {
		key := folded(stem)
		if taken[key] {
			return false
		}
		stems[id], taken[key] = stem, true
		return true
	}
	var awkward []string
	for _, id := range ids {
		if portable(id) != id || !claim(id, id) {
			awkward = append(awkward, id)
		}
	}
	for _, id := range awkward {
		sum := sha256.Sum256([]byte(id))
		base := portable(id) + "-" + hex.EncodeToString(sum[:4])
		for stem, n := base, 2; !claim(id, stem); n++ {
			stem = base + "-" + strconv.Itoa(n)
		}
	}
	return stems
}

// folded is the same for names that some file system takes for one.
func folded(name string) string {
	return norm.NFD.String(strings.ToLower(strings.ToUpper(norm.NFD.String(name))))
}

// portable replaces whatever some system refuses, hides or misreads in a file
// name, and the # and % that a spreadsheet cannot have in a link.
func portable(id string) string {
	var name strings.Builder
	for _, r := range id {
		if name.Len() >= maxStem {
			break
		}
		if !unicode.IsGraphic(r) || r == unicode.ReplacementChar || strings.ContainsRune(`/\:*?"<>|#%`, r) {
			r = '_'
		}
		name.WriteRune(r)
	}
	stem := strings.Trim(name.String(), ". ")
	if stem == "" || isDevice(stem) {
		return "_" + stem
	}
	return stem
}

// isDevice reports whether Windows reserves the name, whatever its extension.
func isDevice(stem string) bool {
	base, _, _ := strings.Cut(strings.ToUpper(stem), ".")
	base = strings.TrimRight(base, " ")
	switch base {
	case "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$":
		return true
	}
	runes := []rune(base)
	return len(runes) == 4 && unicode.IsNumber(runes[3]) &&
		(strings.HasPrefix(base, "COM") || strings.HasPrefix(base, "LPT"))
}
