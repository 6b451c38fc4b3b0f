package solution

import (
	"embed"
	"io/fs"
)

//go:embed starter
var starter embed.FS

// Starter gives the files of a new exam: a commented esame.toml, and synthetic
// answers to it under submissions/.
func Starter() fs.FS {
	files, _ := fs.Sub(starter, "starter") // it fails only for a malformed path
	return files
}
