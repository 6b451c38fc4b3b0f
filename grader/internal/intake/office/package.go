// Package office opens the zips of XML that docx, xlsx, odt and ods files are,
// and reads what these formats have in common.
package office

import (
	"archive/zip"
	"path"
	"strings"

	"lrgrade/grader/internal/document"
	"lrgrade/grader/internal/intake/archive"
	"lrgrade/grader/internal/intake/fault"
	"lrgrade/grader/internal/intake/limit"
)

// A Package is an open document. The first error in reading its parts is kept,
// and later reads give nothing, so that a reader need only check Err at its end.
type Package struct {
	parts    map[string]*zip.File // by name in lower case
	media    map[string]*document.Media
	unpacked limit.Budget
	text     limit.Budget
	cells    limit.Budget
	err      error
}

// Open makes a package of the entries of a zip.
func Open(files []*zip.File) *Package {
	p := &Package{
		parts:    make(map[string]*zip.File, len(files)),
		media:    map[string]*document.Media{},
		unpacked: limit.Budget{Limit: limit.Unpacked},
		text:     limit.Budget{Limit: limit.Unpacked},
		cells:    limit.Budget{Limit: limit.Cells},
	}
	for _, file := range files {
		p.parts[strings.ToLower(archive.Name(file))] = file
	}
	return p
}

// Err is the first error met.
func (p *Package) Err() error { return p.err }

// Fail records an error, if there is one, and reports whether any has been met.
func (p *Package) Fail(err error) bool {
	if p.err == nil {
		p.err = err
	}
	return p.err != nil
}

// SpendCells counts cells or lines about to be made, and reports whether they may be.
func (p *Package) SpendCells(n int) bool { return !p.Fail(p.cells.Spend(n)) }

// SpendText counts text about to be made from less, as by a repeat count, and
// reports whether it may be.
func (p *Package) SpendText(n int) bool { return !p.Fail(p.text.Spend(n)) }

// Has reports whether there is a part of that name.
func (p *Package) Has(name string) bool { return p.parts[strings.ToLower(name)] != nil }

// Require fails unless there is a part of that name.
func (p *Package) Require(name string) {
	if !p.Has(name) {
		p.Fail(fault.Damaged())
	}
}

// claim finds a part and counts its size. It is nil if it is not to be read.
func (p *Package) claim(name string) *zip.File {
	file := p.parts[strings.ToLower(name)]
	// Opening even an empty part has a cost, and a part can be asked for many times.
	const opening = 16 << 10
	if file == nil || p.Fail(p.unpacked.Spend(max(archive.Size(file), opening))) {
		return nil
	}
	return file
}

// Bytes is the content of a part, or nil.
func (p *Package) Bytes(name string) []byte {
	file := p.claim(name)
	if file == nil {
		return nil
	}
	data, err := archive.Read(file)
	if p.Fail(err) {
		return nil
	}
	return data
}

// Tree parses a part. It is nil if the part is missing or damaged.
func (p *Package) Tree(name string) *Node { return p.Stream(name, "", nil) }

// Stream parses a part, passing the elements of one name to each instead of
// keeping them. It returns the rest of the tree.
func (p *Package) Stream(name, element string, each func(*Node)) *Node {
	file := p.claim(name)
	if file == nil {
		return nil
	}
	reader, err := archive.Open(file)
	if p.Fail(err) {
		return nil
	}
	defer reader.Close()
	tree, err := parse(reader, element, func(n *Node) error {
		each(n)
		return p.err
	})
	p.Fail(err)
	return tree
}

// Picture is the block of an embedded image. It has no media if the part is
// missing, as when the image was only linked.
func (p *Package) Picture(name string) document.Block {
	media, seen := p.media[name]
	if !seen {
		media = document.ImageOf(p.Bytes(name))
		p.media[name] = media
	}
	return document.Block{Kind: document.Picture, Text: path.Base(name), Media: media}
}

// Drawing is the block of shapes drawn in a document, which cannot be shown.
func Drawing() document.Block { return document.Block{Kind: document.Picture} }

// Relations lead from one part of an Office Open XML package to others.
type Relations struct{ byID, byKind map[string]string }

// Relations reads the relations of a part, or of the package itself for "".
func (p *Package) Relations(part string) Relations {
	dir, name := path.Split(part)
	relations := Relations{map[string]string{}, map[string]string{}}
	for n := range p.Tree(dir + "_rels/" + name + ".rels").All("Relationship") {
		target := strings.ReplaceAll(n.Attr("Target"), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = path.Join("/", dir, target)
		}
		relations.byID[n.Attr("Id")] = target[1:]
		relations.byKind[path.Base(n.Attr("Type"))] = target[1:]
	}
	return relations
}

// Part is the part that a relation leads to, or "".
func (r Relations) Part(id string) string { return r.byID[id] }

// OfKind is the part of a kind, such as "styles", or else the usual name given.
func (r Relations) OfKind(kind, usual string) string {
	if part, ok := r.byKind[kind]; ok {
		return part
	}
	return usual
}
