package platform

import (
	"cmp"
	"path"
	"strings"

	"go.yaml.in/yaml/v3"

	"lrgrade/grader/internal/document"
)

// GradescopeMetadata is the file that says whose submissions a Gradescope export holds.
const GradescopeMetadata = "submission_metadata.yml"

// Authors says whose each folder or file of an export is, by its name.
type Authors map[string]document.Identity

// Claim gives the owner of a path, if it is in the export that lies in a folder.
func (a Authors) Claim(folder, path string) *Claim {
	name, rest, inFolder := strings.Cut(strings.TrimPrefix(path, folder), "/")
	who, listed := a[name]
	if !listed {
		return nil
	}
	if !inFolder {
		rest = name
	}
	return &Claim{Who: who, Name: rest, Download: folder, Submission: name}
}

// Gradescope reads an export's metadata.
func Gradescope(metadata []byte) (Authors, error) {
	var submissions map[string]struct {
		Submitters []struct {
			Name  string `yaml:":name"`
			SID   string `yaml:":sid"`
			Email string `yaml:":email"`
		} `yaml:":submitters"`
	}
	if err := yaml.Unmarshal(metadata, &submissions); err != nil {
		return nil, err
	}
	authors := Authors{}
	for name, submission := range submissions {
		own := strings.TrimSuffix(name, path.Ext(name))
		var members []document.Identity
		var names []string
		for _, s := range submission.Submitters {
			sid := strings.TrimSpace(s.SID)
			id := cmp.Or(sid, strings.ToLower(s.Email), s.Name, own)
			members, names = append(members, document.Identity{ID: id, Name: s.Name, Matricola: sid, Email: s.Email}), append(names, cmp.Or(s.Name, id))
		}
		switch group := strings.Join(names, ", "); len(members) {
		case 0:
			authors[name] = document.Identity{ID: own}
		case 1:
			authors[name] = members[0]
		default:
			authors[name] = document.Identity{ID: own, Name: group, Group: &document.Group{Name: own, Members: members}}
		}
	}
	return authors, nil
}
