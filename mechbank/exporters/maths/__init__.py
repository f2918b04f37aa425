"""Mathematics for people: formulas become boxes, and boxes are printed as text, HTML, TeX, Typst or MathML."""
