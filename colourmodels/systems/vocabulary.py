"""The words that themes name their colours with."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


COLOUR = _words("color colour colors colours")
# These say nothing at the start of a name, and those after its start.
WRAPPERS = COLOUR | _words("theme themes scheme schemes palette")
USUAL = _words("default normal main base rest value")

TEXTS = _words("foreground fg text")
GROUNDS = _words("background bg surface")
# At the end of a name, these mean the text on whatever the rest of it names.
COMPANIONS = _words("content contrast invert inverse")

SYNONYMS: dict[tuple[str, ...], tuple[str, ...]] = {
    ("contrast", "text"): ("foreground",),
    ("selected",): ("selection",),
    ("inverted",): ("inverse",),
    # daisyUI and Base16 number their page's colours.
    ("base", "100"): ("background",),
    ("base", "200"): ("surface",),
    ("base", "300"): ("surface", "raised"),
    ("base", "content"): ("text",),
    ("base00",): ("background",),
    ("base05",): ("text",),
}

POINTED_AT = ("hover", "hovered", "pressed")
STATES = _words("active focus focused selection checked visited state type") | frozenset(POINTED_AT)
BUTTONS = _words("button btn")

# WCAG asks no contrast of what is disabled or only decorates. Placeholders are faint on purpose.
EXEMPT = _words(
    "disabled placeholder border stroke shadow divider separator decoration underline ring "
    "overlay backdrop scrim skeleton scrollbar ruler guide whitespace toggle switch"
)
# The plain `color` of these fills a shape.
SHAPES = _words("progress checkbox radio range slider thumb track spinner indicator arrow caret cursor")

STATUS_OF = {
    word: status
    for status, words in {
        "good": "success positive valid ok added inserted",
        "doubtful": "warning warn caution attention",
        "bad": "danger error destructive negative critical invalid deleted removed",
        "neutral": "info information informative modified changed",
    }.items()
    for word in words.split()
}
# `text-danger` and `bg-danger` may be a pair, or two uses of one colour.
TONES = _words("primary secondary tertiary brand accent neutral") | frozenset(STATUS_OF)
TINTS = ("subtle", "muted")
EMPHASES = _words("emphasis strong")
QUIET_TEXTS = _words("muted secondary variant")
# Kinds of text that stand on the page itself.
PAGE_TEXTS = (
    QUIET_TEXTS
    | EMPHASES
    | _words("body subtle weak helper description heading headings h1 h2 h3 h4 h5 h6 link hover visited")
)
# What a page is called, where it is not just the background. The likeliest is first.
PAGES = ("page", "app", "canvas", "main", "default", "base", "editor", "window")
# Kinds of surface that the page's own text runs over.
SURFACES = _words(
    "paper muted subtle secondary tertiary alt alternate inset raised elevated "
    "container lowest low high highest dim bright"
)

TERMINAL_HUES = _words("red green yellow blue magenta purple cyan")
HUES = TERMINAL_HUES | _words("orange pink teal indigo violet lime brown")
TERMINALS = _words("ansi terminal")
CHARTS = _words("chart charts series categorical category qualitative dataviz viz graph plot cycle")
CHART_FURNITURE = _words("axis grid line lines label legend tooltip title sequential diverging")
SYNTAX = _words("syntax token hljs")
SYNTAX_KINDS = _words("keyword string number comment function type variable constant")
