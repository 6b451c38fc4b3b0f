package markdown

import (
	"strings"

	"lrgrade/grader/internal/markup/scan"
)

func (r *Reader) imageAt(text string) (piece, bool) {
	if strings.HasPrefix(text, "![[") {
		image, ok := r.between(text, picturePiece, "![[", "]]")
		image.text, _, _ = strings.Cut(image.text, "|")
		return image, ok
	}
	if !strings.HasPrefix(text, "![") {
		return piece{}, false
	}
	label, ok := r.between(text, picturePiece, "![", "]")
	closer := map[byte]string{'(': ")", '[': "]"}[scan.ByteAt(text, label.length)]
	if !ok || closer == "" {
		return piece{}, false
	}
	image, ok := r.between(text[label.length:], picturePiece, text[label.length:label.length+1], closer)
	if closer == "]" {
		image.text = r.reference(image.text)
	}
	image.text, _, _ = strings.Cut(image.text, ` "`)
	image.text = strings.Trim(image.text, "<> ")
	image.length += label.length
	if rest := text[image.length:]; strings.HasPrefix(rest, "{") {
		image.length += r.Index(rest, "}") + 1
	}
	return image, ok
}

// reference gives the address that a line such as "[image1]: a.png" defines, or else the name.
func (r *Reader) reference(name string) string {
	definition := "\n[" + name + "]: "
	at := r.Index(r.Source, definition)
	if at < 0 {
		return name
	}
	address, _, _ := strings.Cut(r.Source[at+len(definition):], "\n")
	r.Spend(len(address))
	return address
}

// isReference reports whether a line only defines the address of a picture or a link.
func isReference(line string) bool {
	_, address, ok := strings.Cut(line, "]: ")
	return ok && line[0] == '[' && isAddress(strings.Trim(address, "<> "))
}

func isAddress(text string) bool {
	dot := strings.LastIndexByte(text, '.')
	return scan.HasAnyPrefix(text, "http", "data:") || dot > 0 && scan.IsListed(text[dot+1:], "md pdf png jpg jpeg svg html txt")
}

// linkAt reads a link. Its target must look like one, as [E](E) can be a sentential form.
func (r *Reader) linkAt(text string) (piece, bool) {
	label, ok := r.between(text, nestedPiece, "[", "]")
	if !ok || scan.ByteAt(text, label.length) != '(' {
		return piece{}, false
	}
	target, ok := r.between(text[label.length:], textPiece, "(", ")")
	label.length += target.length
	isAnchor := len(target.text) > 2 && target.text[0] == '#'
	return label, ok && (isAddress(target.text) || isAnchor)
}
