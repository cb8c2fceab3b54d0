export const outlines = [
  {
    "name": "import",
    "description": "Add a book to the vault. It reads plain text, Markdown, EPUB, PDF, DOCX, HTML, a WordPress or Pressbooks export, or a folder of chapter files, and finds the chapters, title, author and language. Importing the same book again changes nothing.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "path"
      ],
      "properties": {
        "path": {
          "minLength": 1,
          "description": "The book's file, or a folder with a file for each chapter",
          "type": "string"
        },
        "more": {
          "description": "Further books to import",
          "type": "array",
          "items": {
            "minLength": 1,
            "type": "string"
          }
        },
        "title": {
          "minLength": 1,
          "maxLength": 300,
          "description": "The title, in place of the one that is found",
          "type": "string"
        },
        "author": {
          "minLength": 1,
          "maxLength": 300,
          "description": "The author, in place of the one that is found",
          "type": "string"
        },
        "language": {
          "minLength": 1,
          "maxLength": 300,
          "description": "The language's code, such as en or fr",
          "type": "string"
        },
        "headingPattern": {
          "minLength": 1,
          "maxLength": 300,
          "description": "A regular expression that matches each chapter's heading, such as ^Night \\d+",
          "type": "string"
        },
        "encoding": {
          "minLength": 1,
          "maxLength": 300,
          "description": "A text file's encoding, such as windows-1251, if its letters came out wrong",
          "type": "string"
        },
        "revises": {
          "minLength": 1,
          "maxLength": 300,
          "description": "The id or title of the book that this is a new revision of. Notes stay and bookmarks move",
          "type": "string"
        }
      }
    },
    "positional": [
      "path",
      "more"
    ],
    "examples": [
      "import emma.epub",
      "import library/*.epub",
      "import my-novel/ --title \"The Long Field\" --heading-pattern \"^Night \\d+\"",
      "import second-draft.docx --revises the-long-field"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "books",
    "description": "List the books in the vault, with their ids and how far the reader has got in each.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "examples": [
      "books"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "chapters",
    "description": "List a book's chapters with their numbers and lengths. Titles past the reader's place are left out, since they tell what happens.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "chapters emma",
      "chapters emma --upto 35%"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "text",
    "description": "Show a book's own words: all of it, one chapter, or the stretch between two positions. Use it to read around a quote. It stops at the reader's place.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "chapter": {
          "minimum": 0,
          "description": "A chapter's number, as in citations",
          "type": "integer"
        },
        "start": {
          "minimum": 0,
          "description": "The position to start at, such as a quote's",
          "type": "integer"
        },
        "end": {
          "minimum": 0,
          "description": "The position to stop before",
          "type": "integer"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "text emma --chapter 3",
      "text emma --start 48000 --end 50000",
      "text emma --upto end > emma.txt"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "remove",
    "description": "Delete a book from the vault, with its notes and every reader's bookmark. The file that it was imported from stays.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "The book's id or its whole title",
          "type": "string"
        },
        "confirm": {
          "description": "Really delete it. This cannot be undone",
          "type": "boolean"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "remove emma --confirm"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "bookmark",
    "description": "Show, set or move back the reader's place in a book. From then on nothing past it is shown to that reader unless they ask.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "place": {
          "description": "What has been read: ch:12 (to the end of it), 35%, the last words read, a position, start or end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "maxLength": 2000,
              "type": "string"
            }
          ]
        },
        "clear": {
          "description": "Remove the bookmark, so that the whole book is in view",
          "type": "boolean"
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book",
      "place"
    ],
    "examples": [
      "bookmark emma ch:12",
      "bookmark emma \"handsome, clever, and rich\"",
      "bookmark emma --clear"
    ],
    "tool": true,
    "section": "Books"
  },
  {
    "name": "search",
    "description": "Find the passages that match some words or a question, in one book or in all. Each comes with its citation, and none from past the reader's place.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "query"
      ],
      "properties": {
        "query": {
          "minLength": 1,
          "description": "Words, a phrase from the book, or a question",
          "type": "string"
        },
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one. Default: every book",
          "type": "string"
        },
        "aliases": {
          "maxItems": 30,
          "description": "All the names of one person or thing in the query; any of them counts as a match",
          "type": "array",
          "items": {
            "maxLength": 100,
            "type": "string"
          }
        },
        "limit": {
          "minimum": 1,
          "maximum": 50,
          "description": "The most passages, up to 50. Default: 5",
          "type": "integer"
        },
        "full": {
          "description": "Show whole passages, not only the best sentence of each. Default for an agent",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "query"
    ],
    "examples": [
      "search \"the pianoforte\" --book emma --upto ch:26",
      "search \"a letter is burnt\" --full"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "reindex",
    "description": "Build the search index again from the books and notes in the vault. Nothing else is changed.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {}
    },
    "examples": [
      "reindex"
    ],
    "section": "Story"
  },
  {
    "name": "characters",
    "description": "List a book's characters, most important first, or say who one of them is. Each comes with their other names, mention counts, first appearance and chapters; give a name to get quotations that describe that person. Nothing past the reader's place is used.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "name": {
          "minLength": 1,
          "maxLength": 200,
          "description": "Ask about one person, by any of their names",
          "type": "string"
        },
        "limit": {
          "minimum": 1,
          "maximum": 5000,
          "description": "The most characters to list. Default: 20",
          "type": "integer"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book",
      "name"
    ],
    "examples": [
      "characters pride",
      "characters pride Lizzy --upto ch:12"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "correct",
    "description": "Correct a book's cast for good, when the reader says that it is wrong. merge: these names are one person. split: these names are somebody else, not the person they were listed under. exclude: these names are not people. list shows the corrections and undo takes one back. A correction holds from the reader's place on, so it spoils nothing for those who are earlier in the book.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book",
        "action"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "action": {
          "description": "What to do",
          "anyOf": [
            {
              "const": "merge",
              "type": "string"
            },
            {
              "const": "split",
              "type": "string"
            },
            {
              "const": "exclude",
              "type": "string"
            },
            {
              "const": "list",
              "type": "string"
            },
            {
              "const": "undo",
              "type": "string"
            }
          ]
        },
        "names": {
          "maxItems": 50,
          "description": "Names as the book writes them. For undo, a correction's id; default: your latest",
          "type": "array",
          "items": {
            "minLength": 1,
            "maxLength": 200,
            "type": "string"
          }
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book",
      "action",
      "names"
    ],
    "examples": [
      "correct pride merge Kitty Catherine --upto ch:3",
      "correct pride split \"Miss Bennet\"",
      "correct pride list",
      "correct pride undo"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "analyze",
    "description": "Analyse a book, as far as the reader has got, and write a cited report. With a model this is a long job that costs money, up to twice the book's own tokens, paid once: call it with estimate first and ask the user, unless they have already agreed. builtIn is free and quick, and graph works with no analysis at all.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "builtIn": {
          "description": "Use the built-in analyser alone: free, and done at once",
          "type": "boolean"
        },
        "retry": {
          "description": "Ask again about the sections that the model refused or failed",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "analyze emma --estimate",
      "analyze emma --upto ch:12",
      "analyze emma --max-usd 2",
      "analyze emma --built-in"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "graph",
    "description": "Show a book's story graph. It gives the ties between characters, the main events in order, causes, tensions, emotional arcs and themes, each with a cited quotation and none past the reader's place. Narrow it to one character or one kind to see more.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "character": {
          "minLength": 1,
          "maxLength": 200,
          "description": "Only what concerns this character, by any of their names",
          "type": "string"
        },
        "kind": {
          "description": "Only this part of the graph",
          "anyOf": [
            {
              "const": "character",
              "type": "string"
            },
            {
              "const": "place",
              "type": "string"
            },
            {
              "const": "relationship",
              "type": "string"
            },
            {
              "const": "event",
              "type": "string"
            },
            {
              "const": "cause",
              "type": "string"
            },
            {
              "const": "tension",
              "type": "string"
            },
            {
              "const": "emotion",
              "type": "string"
            },
            {
              "const": "theme",
              "type": "string"
            }
          ]
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "graph emma",
      "graph emma --upto ch:12 --character Harriet",
      "graph emma --kind event"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "ask",
    "description": "Answer a question about a book, with a verified quotation for every statement. It uses nothing past the reader's place, and says so when the text so far does not tell.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book",
        "question"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "question": {
          "minLength": 1,
          "maxLength": 2000,
          "description": "One question of up to 2,000 characters, with names in place of pronouns",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "book",
      "question"
    ],
    "examples": [
      "ask emma \"Why does Harriet refuse Robert Martin?\"",
      "ask emma \"Who sent the pianoforte?\" --upto ch:26"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "picture",
    "description": "Draw a book's story, up to the reader's place. The format png is the character web; page is an HTML file with a slider through the book, a timeline, emotional arcs, themes and quotations; json and graphml export the graph. In a chat a png or json is sent to the user; for the others, pass on the command that comes back.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "format": {
          "description": "What to make. Default: png in a chat, else page",
          "anyOf": [
            {
              "const": "page",
              "type": "string"
            },
            {
              "const": "png",
              "type": "string"
            },
            {
              "const": "json",
              "type": "string"
            },
            {
              "const": "graphml",
              "type": "string"
            }
          ]
        },
        "out": {
          "minLength": 1,
          "description": "At the terminal only: the file or folder to write to. Default: the book's folder in the vault",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "picture emma",
      "picture emma --format png --upto ch:12",
      "picture emma --format graphml"
    ],
    "tool": true,
    "section": "Story"
  },
  {
    "name": "next",
    "description": "Give the reader the next portion of a book, and move their bookmark past it. In a chat the portion is sent to the reader directly: do not repeat or retell it.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "book": {
          "minLength": 1,
          "maxLength": 300,
          "description": "A book's id, or part of its title. Default: the one being read",
          "type": "string"
        },
        "size": {
          "minimum": 100,
          "maximum": 40000,
          "description": "Characters in a portion from now on. Default: 800",
          "type": "integer"
        },
        "minutes": {
          "minimum": 0.25,
          "maximum": 30,
          "description": "Minutes of reading in a portion, in place of size",
          "type": "number"
        },
        "interpret": {
          "description": "From now on, follow each portion with a model's short modern interpretation",
          "type": "boolean"
        },
        "plain": {
          "description": "From now on, leave the interpretation out",
          "type": "boolean"
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "next",
      "next \"art of war\" --minutes 3",
      "next emma --interpret"
    ],
    "tool": true,
    "commands": [
      {
        "name": "read-next",
        "description": "The next portion of your book"
      }
    ],
    "section": "Daily reading"
  },
  {
    "name": "recap",
    "description": "Recall the story so far, from its start to the reader's place and no further. Every point has a quotation and its citation.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "book": {
          "minLength": 1,
          "maxLength": 300,
          "description": "A book's id, or part of its title. Default: the one being read",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "recap",
      "recap emma --upto ch:12",
      "recap emma --built-in"
    ],
    "tool": true,
    "commands": [
      {
        "name": "read-recap",
        "description": "The story so far, with no spoilers"
      }
    ],
    "section": "Daily reading"
  },
  {
    "name": "progress",
    "description": "Show how far the reader is in every book they have begun. It gives the streak, the expected finish, the schedule, why a schedule is paused, and the queue.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "examples": [
      "progress"
    ],
    "tool": true,
    "commands": [
      {
        "name": "read-status",
        "description": "Your books, progress, streak and expected finish"
      }
    ],
    "section": "Daily reading"
  },
  {
    "name": "schedule",
    "description": "Send the reader a portion of a book at set times, in this chat. Setting it again updates it. Other actions: pause, resume, remove, list, and queue or unqueue a book, which takes over the schedule when the present one is finished.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "book": {
          "minLength": 1,
          "maxLength": 300,
          "description": "A book's id, or part of its title. Default: the one being read",
          "type": "string"
        },
        "when": {
          "minLength": 1,
          "maxLength": 200,
          "description": "When portions come, in words: 8:30 weekdays, 7pm, mon and thu at 7:15",
          "type": "string"
        },
        "action": {
          "description": "What to do; it may also stand before the book. Default: set, or list if nothing is given",
          "anyOf": [
            {
              "const": "set",
              "type": "string"
            },
            {
              "const": "pause",
              "type": "string"
            },
            {
              "const": "resume",
              "type": "string"
            },
            {
              "const": "remove",
              "type": "string"
            },
            {
              "const": "list",
              "type": "string"
            },
            {
              "const": "queue",
              "type": "string"
            },
            {
              "const": "unqueue",
              "type": "string"
            }
          ]
        },
        "cron": {
          "minLength": 1,
          "maxLength": 200,
          "description": "A cron expression in place of when",
          "type": "string"
        },
        "tz": {
          "minLength": 1,
          "maxLength": 60,
          "description": "The reader's time zone, such as America/Toronto. It is remembered",
          "type": "string"
        },
        "size": {
          "minimum": 100,
          "maximum": 40000,
          "description": "Characters in a portion from now on. Default: 800",
          "type": "integer"
        },
        "minutes": {
          "minimum": 0.25,
          "maximum": 30,
          "description": "Minutes of reading in a portion, in place of size",
          "type": "number"
        },
        "interpret": {
          "description": "From now on, follow each portion with a model's short modern interpretation",
          "type": "boolean"
        },
        "plain": {
          "description": "From now on, leave the interpretation out",
          "type": "boolean"
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book",
      "when"
    ],
    "examples": [
      "schedule \"art of war\" \"8:30 weekdays\" --tz America/Toronto",
      "schedule emma --cron \"30 8 * * 1-5\" --minutes 3",
      "schedule pause",
      "schedule queue persuasion"
    ],
    "tool": true,
    "commands": [
      {
        "name": "read-schedule",
        "description": "Get a portion at set times; pause, resume, remove or queue",
        "subcommands": {
          "adopt": "adopt-bookmarks"
        }
      }
    ],
    "section": "Daily reading"
  },
  {
    "name": "together",
    "description": "Let a group chat share its bookmarks and schedules. Its members' own stay as they are, and still hold in their direct chats.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "state": {
          "description": "Left out, it tells which it is",
          "anyOf": [
            {
              "const": "on",
              "type": "string"
            },
            {
              "const": "off",
              "type": "string"
            }
          ]
        }
      }
    },
    "positional": [
      "state"
    ],
    "examples": [
      "together on",
      "together off"
    ],
    "commands": [
      {
        "name": "read-together",
        "description": "Share one bookmark in this group"
      }
    ],
    "section": "Daily reading"
  },
  {
    "name": "adopt-bookmarks",
    "description": "Take over bookmarks kept as books/reading/ID.json in the workspace. Their books are imported, with each place, portion size and schedule. The files are left as they are.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "path": {
          "minLength": 1,
          "description": "Their folder, or the workspace, or one file. Default: books/reading",
          "type": "string"
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "path"
    ],
    "examples": [
      "adopt-bookmarks --reader telegram:1001"
    ],
    "section": "Daily reading"
  },
  {
    "name": "read",
    "description": "Read a whole book in order and record how the reader's mind changed. The model reflects on each chunk before it sees the next, its predictions are scored, and a synthesis ends the session. The same text with the same lens goes on where it stopped.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's file, attached or by its path, or the id or title of one in the vault",
          "type": "string"
        },
        "lens": {
          "maxLength": 500,
          "description": "Whose eyes to read with, such as: a retired detective",
          "type": "string"
        },
        "mind": {
          "pattern": "^[A-Za-z0-9][A-Za-z0-9 _-]{0,59}$",
          "description": "The reader-mind that carries a series from book to book: a name of letters, digits and hyphens",
          "type": "string"
        },
        "chunkWords": {
          "minimum": 100,
          "maximum": 30000,
          "description": "Words in a chunk, from 100 to 30,000. Default: a thirtieth of the book",
          "type": "integer"
        },
        "again": {
          "description": "Start a new session even if this reading is complete",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "book"
    ],
    "attachment": "book",
    "examples": [
      "read emma.epub",
      "read emma --lens \"a retired detective\"",
      "read tombs.epub --mind earthsea --estimate"
    ],
    "tool": true,
    "commands": [
      {
        "name": "sequential-read",
        "description": "Read a book in order, and show how the reader's mind changed",
        "subcommands": {
          "list": "readings list",
          "show": "readings show",
          "stop": "readings stop",
          "resume": "readings resume"
        },
        "help": "I read a book in order, without knowing what comes next, and keep a notebook of guesses, doubts and changes of mind. When I finish, I send you how it went, with my predictions scored.\n\n/sequential-read emma.epub: read a file, or a book in the vault by its title. Or attach the file, with /sequential-read as its caption.\n/sequential-read list: the sessions so far\n/sequential-read show ID: the synthesis, or how far I am. Add --chunk 3 for one reflection, or --ledger for every guess.\n/sequential-read stop, /sequential-read resume: nothing is lost between them. Add the ID if there are several.\n\nAfter the book:\n--lens a retired detective: read as someone\n--mind earthsea: remember the earlier books of a series\n--chunk-words 3000: how much to read at a time\n--estimate: tell the cost and read nothing\n--max-usd 2, --max-tokens 500000: pause at a budget\n--again: a new reading of a book that I have finished\n\nIf you have a bookmark in the book, I show you nothing past it unless you add --upto end."
      }
    ],
    "section": "Reading in order"
  },
  {
    "name": "readings",
    "description": "List the sessions in which a book was read in order, or show, stop or resume one. Showing gives the synthesis, one reflection or the ledger of predictions, as far as the reader's bookmark allows.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "action": {
          "description": "What to do. Default: list",
          "anyOf": [
            {
              "const": "list",
              "type": "string"
            },
            {
              "const": "show",
              "type": "string"
            },
            {
              "const": "stop",
              "type": "string"
            },
            {
              "const": "resume",
              "type": "string"
            }
          ]
        },
        "id": {
          "minLength": 1,
          "description": "A session's id, or its book. May be left out when only one fits",
          "type": "string"
        },
        "chunk": {
          "minimum": 1,
          "description": "Show the reflection on this chunk",
          "type": "integer"
        },
        "ledger": {
          "description": "Show every prediction and question",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "action",
      "id"
    ],
    "examples": [
      "readings",
      "readings show emma-20260314",
      "readings show emma --chunk 3",
      "readings stop",
      "readings resume"
    ],
    "tool": true,
    "section": "Reading in order"
  },
  {
    "name": "reflect",
    "description": "Read a book in order yourself, with no other model. It hands out the current chunk with your notes so far, and gives the next only once your reflection on it is saved. After the last chunk it asks for the synthesis.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's file, attached or by its path, or the id or title of one in the vault",
          "type": "string"
        },
        "lens": {
          "maxLength": 500,
          "description": "Whose eyes to read with, such as: a retired detective",
          "type": "string"
        },
        "mind": {
          "pattern": "^[A-Za-z0-9][A-Za-z0-9 _-]{0,59}$",
          "description": "The reader-mind that carries a series from book to book: a name of letters, digits and hyphens",
          "type": "string"
        },
        "chunkWords": {
          "minimum": 100,
          "maximum": 30000,
          "description": "Words in a chunk, from 100 to 30,000. Default: a thirtieth of the book",
          "type": "integer"
        },
        "again": {
          "description": "Start a new session even if this reading is complete",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "session": {
          "minLength": 1,
          "description": "The session to go on with, in place of a book",
          "type": "string"
        },
        "step": {
          "minLength": 1,
          "description": "The step that the reflection answers, such as chunk-3",
          "type": "string"
        },
        "reflection": {
          "description": "The JSON object that the step asks for. Leave it out to see the step in hand",
          "anyOf": [
            {
              "additionalProperties": true,
              "type": "object",
              "properties": {}
            },
            {
              "maxLength": 100000,
              "type": "string"
            }
          ]
        },
        "page": {
          "minimum": 1,
          "description": "Which page of a long step to show. Default: 1",
          "type": "integer"
        }
      }
    },
    "positional": [
      "book"
    ],
    "attachment": "book",
    "examples": [
      "reflect emma",
      "reflect --session emma-20260314 --step chunk-1 --reflection \"$(cat reflection.json)\""
    ],
    "tool": true,
    "section": "Reading in order"
  },
  {
    "name": "wiki",
    "description": "Turn a book into linked notes for Obsidian. It writes chapters, characters, themes, places and canvases, with cited quotations, up to the reader's place. Running it again extends the notes and keeps what people have written in them.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "preset": {
          "description": "The schemas to start from. Default: the last one used for this book, else novel",
          "anyOf": [
            {
              "const": "novel",
              "type": "string"
            },
            {
              "const": "play",
              "type": "string"
            },
            {
              "const": "poetry",
              "type": "string"
            },
            {
              "const": "nonfiction",
              "type": "string"
            }
          ]
        },
        "builtIn": {
          "description": "Ask no model: write what the story graph supports, at once",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "wiki emma",
      "wiki emma --upto ch:12 --built-in",
      "wiki hamlet --preset play --estimate"
    ],
    "tool": true,
    "section": "Notes and essays"
  },
  {
    "name": "lint",
    "description": "Check a book's wiki. It reports schema violations and drift, dead and one-way links, orphans and quotations that no longer match, and keeps report pages of contradictions, open questions and low-confidence claims.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "strict": {
          "description": "Fail on warnings too",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "lint emma",
      "lint emma --strict"
    ],
    "section": "Notes and essays"
  },
  {
    "name": "notes",
    "description": "Search, read and write the vault's notes. They include wikis, reflections, audits and essays, and none from past the reader's place is shown. Actions: \"search\" (text), \"get\" (id), \"write\" (text, and book if it is about one), \"supersede\" (id, reason, text), \"stats\" and \"sync\".",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "action"
      ],
      "properties": {
        "action": {
          "description": "What to do",
          "anyOf": [
            {
              "const": "search",
              "type": "string"
            },
            {
              "const": "get",
              "type": "string"
            },
            {
              "const": "write",
              "type": "string"
            },
            {
              "const": "supersede",
              "type": "string"
            },
            {
              "const": "stats",
              "type": "string"
            },
            {
              "const": "sync",
              "type": "string"
            }
          ]
        },
        "text": {
          "minLength": 1,
          "maxLength": 100000,
          "description": "For search, the query. For write and supersede, the note in Markdown, of up to 100,000 characters. For get, the id or path",
          "type": "string"
        },
        "id": {
          "minLength": 1,
          "maxLength": 1000,
          "description": "For get and supersede: a note's id, its path in the vault, or a citation such as notes/Ideas.md#L12",
          "type": "string"
        },
        "title": {
          "minLength": 1,
          "maxLength": 200,
          "description": "Of a new note. Default: its first line",
          "type": "string"
        },
        "tags": {
          "maxItems": 30,
          "description": "Of a new note, or the tags that every hit must have",
          "type": "array",
          "items": {
            "minLength": 1,
            "maxLength": 100,
            "type": "string"
          }
        },
        "book": {
          "minLength": 1,
          "maxLength": 500,
          "description": "The book that a new note is about, which keeps it from earlier readers, or that every hit must be about",
          "type": "string"
        },
        "type": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Find only notes of this type, such as note, character, reflection or audit",
          "type": "string"
        },
        "reason": {
          "minLength": 1,
          "maxLength": 2000,
          "description": "For supersede: why the old note no longer holds",
          "type": "string"
        },
        "from": {
          "minimum": 1,
          "description": "For get: the first line. Default: 1",
          "type": "integer"
        },
        "lines": {
          "minimum": 1,
          "description": "For get: how many lines. Default: 200",
          "type": "integer"
        },
        "limit": {
          "minimum": 1,
          "maximum": 50,
          "description": "The most hits, up to 50. Default: 6",
          "type": "integer"
        },
        "diversity": {
          "minimum": 0,
          "maximum": 1,
          "description": "From 0 to 1: how far hits that resemble a better one are moved down. Default: 0.3",
          "type": "number"
        },
        "halfLifeDays": {
          "exclusiveMinimum": 0,
          "description": "Halve a dated note's score for each this many days of its age",
          "type": "number"
        },
        "anyReader": {
          "description": "Show only what every reader may see, going by the earliest bookmark in each book",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "action",
      "text"
    ],
    "examples": [
      "notes write \"Frank may be hiding something.\" --book emma --tags theory",
      "notes search \"who is hiding something\" --book emma",
      "notes get n-3fa9c2d1b0",
      "notes supersede \"It is Jane who hides it.\" --id n-3fa9c2d1b0 --reason \"Chapter 26\"",
      "notes stats"
    ],
    "tool": true,
    "section": "Notes and essays"
  },
  {
    "name": "essay",
    "description": "Write an essay on a theme in one book, or comparing several, with real quotations and citations. It uses nothing past the reader's place in each book, and is saved as Markdown and as a web page. With no model it gives only the cited evidence.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "theme",
        "books"
      ],
      "properties": {
        "theme": {
          "minLength": 1,
          "maxLength": 300,
          "description": "The theme or question, in up to 300 characters",
          "type": "string"
        },
        "books": {
          "minItems": 1,
          "maxItems": 5,
          "description": "One book, or up to five to compare",
          "type": "array",
          "items": {
            "minLength": 1,
            "description": "A book's id, or any part of its title that fits only one",
            "type": "string"
          }
        },
        "tone": {
          "minLength": 1,
          "maxLength": 200,
          "description": "The voice, such as plain, personal or \"for a class of twelve-year-olds\". Default: academic",
          "type": "string"
        },
        "words": {
          "minimum": 300,
          "maximum": 2500,
          "description": "The length, from 300 to 2,500 words. Default: 900",
          "type": "integer"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "theme",
      "books"
    ],
    "examples": [
      "essay \"self-deception\" emma",
      "essay \"guilt\" frankenstein jekyll --tone plain --words 1200",
      "essay \"class\" emma --upto ch:20 --estimate"
    ],
    "tool": true,
    "section": "Notes and essays"
  },
  {
    "name": "audit",
    "description": "Check whether a character's backstory can be true, given a book. It splits the backstory into claims, sets each beside the passages that support or refute it, and answers consistent, inconsistent or unverified, as far as the reader has got.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "book"
      ],
      "properties": {
        "book": {
          "minLength": 1,
          "description": "A book's id, or any part of its title that fits only one",
          "type": "string"
        },
        "backstory": {
          "minLength": 1,
          "description": "The backstory's text or, except in the library, the name of its file",
          "type": "string"
        },
        "path": {
          "minLength": 1,
          "description": "The backstory's file, in place of backstory",
          "type": "string"
        },
        "character": {
          "minLength": 1,
          "maxLength": 200,
          "description": "Whose backstory it is, by any of their names",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "depth": {
          "description": "With thorough, the model reads whole chapters for undecided claims, at several times the cost",
          "anyOf": [
            {
              "const": "standard",
              "type": "string"
            },
            {
              "const": "thorough",
              "type": "string"
            }
          ]
        },
        "convictOne": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for one contradiction",
          "description": "One contradiction at this confidence, from 0 to 1, makes a backstory inconsistent. Default: 0.8",
          "type": "number"
        },
        "convictTwo": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for two contradictions",
          "description": "So do two contradictions at this confidence. Default: 0.6",
          "type": "number"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "book"
    ],
    "examples": [
      "audit monte --backstory faria.txt --character Faria",
      "audit emma --backstory \"Emma was an only child.\" --depth thorough"
    ],
    "tool": true,
    "commands": [
      {
        "name": "audit-backstory",
        "description": "Check a character's backstory against a book"
      }
    ],
    "section": "Manuscripts"
  },
  {
    "name": "audit-batch",
    "description": "Audit many backstories and write results.csv. Each novel is imported and indexed once, and a run that stops goes on where it was.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "path"
      ],
      "properties": {
        "path": {
          "minLength": 1,
          "description": "A CSV with id, book_name, char, content and perhaps label, or a folder with narratives/ and backstories/",
          "type": "string"
        },
        "all": {
          "description": "Audit every story",
          "type": "boolean"
        },
        "storyId": {
          "minItems": 1,
          "description": "Audit only these",
          "type": "array",
          "items": {
            "minLength": 1,
            "type": "string"
          }
        },
        "out": {
          "minLength": 1,
          "description": "Where the results go. Default: results.csv",
          "type": "string"
        },
        "bookFolder": {
          "minLength": 1,
          "description": "The folder of novels that are not in the vault yet, each named after its book. Default: the file's own",
          "type": "string"
        },
        "depth": {
          "description": "With thorough, the model reads whole chapters for undecided claims, at several times the cost",
          "anyOf": [
            {
              "const": "standard",
              "type": "string"
            },
            {
              "const": "thorough",
              "type": "string"
            }
          ]
        },
        "convictOne": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for one contradiction",
          "description": "One contradiction at this confidence, from 0 to 1, makes a backstory inconsistent. Default: 0.8",
          "type": "number"
        },
        "convictTwo": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for two contradictions",
          "description": "So do two contradictions at this confidence. Default: 0.6",
          "type": "number"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "path"
    ],
    "examples": [
      "audit-batch backstories.csv --all",
      "audit-batch data --story-id 12 --out results.csv"
    ],
    "section": "Manuscripts"
  },
  {
    "name": "audit-score",
    "description": "Score the configured model's audits on labelled backstories and claim pairs. Each file gets its accuracy with a 95% interval, beside the majority baseline.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "paths"
      ],
      "properties": {
        "paths": {
          "minItems": 1,
          "description": "CSV files of labelled backstories, and JSON Lines files of claim pairs",
          "type": "array",
          "items": {
            "minLength": 1,
            "type": "string"
          }
        },
        "sample": {
          "minimum": 1,
          "description": "Only this many backstories or pairs of each file, evenly spread",
          "type": "integer"
        },
        "bookFolder": {
          "minLength": 1,
          "description": "The folder of novels that are not in the vault yet, each named after its book. Default: the file's own",
          "type": "string"
        },
        "depth": {
          "description": "With thorough, the model reads whole chapters for undecided claims, at several times the cost",
          "anyOf": [
            {
              "const": "standard",
              "type": "string"
            },
            {
              "const": "thorough",
              "type": "string"
            }
          ]
        },
        "convictOne": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for one contradiction",
          "description": "One contradiction at this confidence, from 0 to 1, makes a backstory inconsistent. Default: 0.8",
          "type": "number"
        },
        "convictTwo": {
          "minimum": 0,
          "maximum": 1,
          "title": "Confidence for two contradictions",
          "description": "So do two contradictions at this confidence. Default: 0.6",
          "type": "number"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "paths"
    ],
    "examples": [
      "audit-score backstories.csv pairs.jsonl --estimate",
      "audit-score pairs.jsonl --sample 50"
    ],
    "section": "Manuscripts"
  },
  {
    "name": "contract",
    "description": "Unit tests for a manuscript: a YAML contract says what each scene should change for the reader. The action is segment (divide into modules), parse (make a blank contract), infer (a model fills the blanks; costs a call a module, so estimate first), assess (PASS, WARN or FAIL, with a chart; verify has a model check the text) or sync (follow an edited manuscript).",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "action"
      ],
      "properties": {
        "action": {
          "description": "What to do",
          "anyOf": [
            {
              "const": "segment",
              "type": "string"
            },
            {
              "const": "parse",
              "type": "string"
            },
            {
              "const": "infer",
              "type": "string"
            },
            {
              "const": "assess",
              "type": "string"
            },
            {
              "const": "sync",
              "type": "string"
            }
          ]
        },
        "path": {
          "minLength": 1,
          "description": "A manuscript's file or folder, a contract's YAML file, or a book in the vault",
          "type": "string"
        },
        "book": {
          "minLength": 1,
          "description": "A book in the vault, by id or title, as the manuscript",
          "type": "string"
        },
        "manuscript": {
          "minLength": 1,
          "description": "With a contract as path: where its manuscript is now",
          "type": "string"
        },
        "out": {
          "minLength": 1,
          "description": "At the terminal only: the file for the Markdown, the contract or the JSON report",
          "type": "string"
        },
        "force": {
          "description": "Replace a file that is in the way, and keep a backup of it",
          "type": "boolean"
        },
        "verify": {
          "description": "For assess: have the model check each change against the text",
          "type": "boolean"
        },
        "rules": {
          "minItems": 1,
          "description": "For assess: apply only these of unspecified_state, missing_expected_change, no_change, flat_arc, broken_continuity, agency_collapse, redundant_module, source_changed",
          "type": "array",
          "items": {
            "anyOf": [
              {
                "const": "unspecified_state",
                "type": "string"
              },
              {
                "const": "missing_expected_change",
                "type": "string"
              },
              {
                "const": "no_change",
                "type": "string"
              },
              {
                "const": "flat_arc",
                "type": "string"
              },
              {
                "const": "broken_continuity",
                "type": "string"
              },
              {
                "const": "agency_collapse",
                "type": "string"
              },
              {
                "const": "redundant_module",
                "type": "string"
              },
              {
                "const": "source_changed",
                "type": "string"
              }
            ]
          }
        },
        "format": {
          "description": "For assess: a table with a chart, or Novel Testbed's report. Default: table",
          "anyOf": [
            {
              "const": "table",
              "type": "string"
            },
            {
              "const": "json",
              "type": "string"
            }
          ]
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "action",
      "path"
    ],
    "examples": [
      "contract parse draft.md --out contract.yaml",
      "contract infer contract.yaml --estimate",
      "contract assess contract.yaml --verify",
      "contract assess contract.yaml --out report.json",
      "contract sync contract.yaml",
      "contract segment --book emma"
    ],
    "tool": true,
    "section": "Manuscripts"
  },
  {
    "name": "compare",
    "description": "Compare two stories or books, up to the reader's place. It scores them from 0 to 1 on themes, characters, emotional arc, causes, plot shape, relationships and events, and gives matching characters and events with quotations from both.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "a",
        "b"
      ],
      "properties": {
        "a": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "One story: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "b": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "The other: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "chart": {
          "description": "Also draw the scores as a PNG. In a chat it is sent to the user",
          "type": "boolean"
        },
        "weights": {
          "minLength": 1,
          "description": "A JSON file of weights for the seven dimensions, or \"learned\" for those from train",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "a",
      "b"
    ],
    "attachment": "b",
    "examples": [
      "compare emma persuasion --chart",
      "compare draft.md emma --upto ch:12"
    ],
    "tool": true,
    "section": "Similarity"
  },
  {
    "name": "closer",
    "description": "Tell which of two stories is closer to a third, in theme, course of action and outcome.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "anchor",
        "a",
        "b"
      ],
      "properties": {
        "anchor": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "The story to be close to: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "a": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "One candidate: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "b": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "The other: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "method": {
          "description": "Default: judge with a model, else blend",
          "anyOf": [
            {
              "const": "judge",
              "type": "string"
            },
            {
              "const": "blend",
              "type": "string"
            },
            {
              "const": "semantic",
              "type": "string"
            },
            {
              "const": "structural",
              "type": "string"
            },
            {
              "const": "embedding",
              "type": "string"
            },
            {
              "const": "gcn",
              "type": "string"
            },
            {
              "const": "gat",
              "type": "string"
            }
          ]
        },
        "weights": {
          "minLength": 1,
          "description": "A JSON file of weights for the seven dimensions, or \"learned\" for those from train",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "anchor",
      "a",
      "b"
    ],
    "attachment": "b",
    "examples": [
      "closer emma persuasion dracula",
      "closer tale.txt one.txt other.txt --method structural"
    ],
    "commands": [
      {
        "name": "story-closer",
        "description": "Which of two stories is closer to a third"
      }
    ],
    "section": "Similarity"
  },
  {
    "name": "similar",
    "description": "Rank the library by likeness to a story, each book as far as the reader has got. With among, it ranks the given stories instead, which also tells which of two is closer.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "story"
      ],
      "properties": {
        "story": {
          "anyOf": [
            {
              "minLength": 1,
              "type": "string"
            },
            {
              "additionalProperties": false,
              "type": "object",
              "properties": {
                "book": {
                  "minLength": 1,
                  "description": "A book's id, or any part of its title that fits only one",
                  "type": "string"
                },
                "path": {
                  "minLength": 1,
                  "description": "A file in any format that can be imported",
                  "type": "string"
                },
                "text": {
                  "minLength": 1,
                  "description": "The story itself, or a synopsis",
                  "type": "string"
                },
                "upto": {
                  "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                  "anyOf": [
                    {
                      "minimum": 0,
                      "type": "integer"
                    },
                    {
                      "minLength": 1,
                      "type": "string"
                    }
                  ]
                }
              }
            }
          ],
          "description": "The story to be like: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
        },
        "among": {
          "minItems": 1,
          "maxItems": 100,
          "description": "The stories to rank, each a book, a file or a text. Default: the library",
          "type": "array",
          "items": {
            "anyOf": [
              {
                "minLength": 1,
                "type": "string"
              },
              {
                "additionalProperties": false,
                "type": "object",
                "properties": {
                  "book": {
                    "minLength": 1,
                    "description": "A book's id, or any part of its title that fits only one",
                    "type": "string"
                  },
                  "path": {
                    "minLength": 1,
                    "description": "A file in any format that can be imported",
                    "type": "string"
                  },
                  "text": {
                    "minLength": 1,
                    "description": "The story itself, or a synopsis",
                    "type": "string"
                  },
                  "upto": {
                    "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                    "anyOf": [
                      {
                        "minimum": 0,
                        "type": "integer"
                      },
                      {
                        "minLength": 1,
                        "type": "string"
                      }
                    ]
                  }
                }
              }
            ],
            "description": "A story: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
          }
        },
        "limit": {
          "minimum": 1,
          "maximum": 1000,
          "description": "The most to list. Default: 10",
          "type": "integer"
        },
        "method": {
          "description": "Default: blend, which calls no model",
          "anyOf": [
            {
              "const": "blend",
              "type": "string"
            },
            {
              "const": "semantic",
              "type": "string"
            },
            {
              "const": "structural",
              "type": "string"
            },
            {
              "const": "embedding",
              "type": "string"
            },
            {
              "const": "gcn",
              "type": "string"
            },
            {
              "const": "gat",
              "type": "string"
            }
          ]
        },
        "weights": {
          "minLength": 1,
          "description": "A JSON file of weights for the seven dimensions, or \"learned\" for those from train",
          "type": "string"
        },
        "upto": {
          "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
          "anyOf": [
            {
              "minimum": 0,
              "type": "integer"
            },
            {
              "minLength": 1,
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "story"
    ],
    "attachment": "story",
    "examples": [
      "similar emma",
      "similar \"A clerk forges a will, and is found out.\"",
      "similar draft.md --among emma dracula --method semantic"
    ],
    "tool": true,
    "section": "Similarity"
  },
  {
    "name": "story-vectors",
    "description": "Export a vector for each story, as JSON lines, for clustering or a search of your own.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "stories": {
          "minItems": 1,
          "maxItems": 100,
          "description": "Each a book, a file or a text. Default: the library",
          "type": "array",
          "items": {
            "anyOf": [
              {
                "minLength": 1,
                "type": "string"
              },
              {
                "additionalProperties": false,
                "type": "object",
                "properties": {
                  "book": {
                    "minLength": 1,
                    "description": "A book's id, or any part of its title that fits only one",
                    "type": "string"
                  },
                  "path": {
                    "minLength": 1,
                    "description": "A file in any format that can be imported",
                    "type": "string"
                  },
                  "text": {
                    "minLength": 1,
                    "description": "The story itself, or a synopsis",
                    "type": "string"
                  },
                  "upto": {
                    "description": "Show nothing past this place: ch:12, 35%, a position, bookmark or end. Default: the reader's bookmark, else the end",
                    "anyOf": [
                      {
                        "minimum": 0,
                        "type": "integer"
                      },
                      {
                        "minLength": 1,
                        "type": "string"
                      }
                    ]
                  }
                }
              }
            ],
            "description": "A story: a book, a file or its text. To leave no doubt, put book:, path: or text: before it"
          }
        },
        "method": {
          "description": "Default: embedding",
          "anyOf": [
            {
              "const": "embedding",
              "type": "string"
            },
            {
              "const": "gcn",
              "type": "string"
            },
            {
              "const": "gat",
              "type": "string"
            }
          ]
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "stories"
    ],
    "examples": [
      "story-vectors > library.jsonl",
      "story-vectors emma draft.md --method gat"
    ],
    "section": "Similarity"
  },
  {
    "name": "evaluate",
    "description": "Measure how often each similarity method picks the closer story, beside simple baselines.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "path"
      ],
      "properties": {
        "path": {
          "minLength": 1,
          "description": "A JSONL file: on each line anchor_text, text_a, text_b and text_a_is_closer",
          "type": "string"
        },
        "method": {
          "minItems": 1,
          "description": "Any of judge, blend, semantic, structural, embedding, gcn and gat. Default: all that can run",
          "type": "array",
          "items": {
            "description": "A method",
            "anyOf": [
              {
                "const": "judge",
                "type": "string"
              },
              {
                "const": "blend",
                "type": "string"
              },
              {
                "const": "semantic",
                "type": "string"
              },
              {
                "const": "structural",
                "type": "string"
              },
              {
                "const": "embedding",
                "type": "string"
              },
              {
                "const": "gcn",
                "type": "string"
              },
              {
                "const": "gat",
                "type": "string"
              }
            ]
          }
        },
        "weights": {
          "minLength": 1,
          "description": "A JSON file of weights for the seven dimensions, or \"learned\" for those from train",
          "type": "string"
        },
        "sample": {
          "minimum": 1,
          "description": "Use only this many triplets, drawn at random",
          "type": "integer"
        },
        "shard": {
          "description": "Use only part i of n, such as 2/4. The parts' counts add up",
          "type": "string"
        },
        "seed": {
          "minimum": 0,
          "maximum": 4294967296,
          "description": "For all that is random. Default: 1",
          "type": "integer"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "path"
    ],
    "examples": [
      "evaluate triplets.jsonl --built-in",
      "evaluate triplets.jsonl --method judge --sample 50 --estimate",
      "evaluate triplets.jsonl --shard 2/4"
    ],
    "section": "Similarity"
  },
  {
    "name": "train",
    "description": "Learn story similarity from triplets: the weights of the seven dimensions, or a graph network.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "required": [
        "learner",
        "path"
      ],
      "properties": {
        "learner": {
          "description": "What to learn",
          "anyOf": [
            {
              "const": "weights",
              "type": "string"
            },
            {
              "const": "gcn",
              "type": "string"
            },
            {
              "const": "gat",
              "type": "string"
            }
          ]
        },
        "path": {
          "minLength": 1,
          "description": "A JSONL file: on each line anchor_text, text_a, text_b and text_a_is_closer",
          "type": "string"
        },
        "optimiser": {
          "description": "For weights. Default: logistic",
          "anyOf": [
            {
              "const": "logistic",
              "type": "string"
            },
            {
              "const": "projected",
              "type": "string"
            }
          ]
        },
        "loss": {
          "description": "For a network. Default: triplet",
          "anyOf": [
            {
              "const": "triplet",
              "type": "string"
            },
            {
              "const": "infonce",
              "type": "string"
            },
            {
              "const": "multi-similarity",
              "type": "string"
            }
          ]
        },
        "epochs": {
          "minimum": 1,
          "maximum": 1000,
          "description": "For a network, the most passes over the data. Default: 30",
          "type": "integer"
        },
        "learningRate": {
          "exclusiveMinimum": 0,
          "maximum": 0.1,
          "description": "For a network, in its first epoch. Default: 0.002",
          "type": "number"
        },
        "dropout": {
          "minimum": 0,
          "maximum": 0.9,
          "description": "For a network. Default: 0.2",
          "type": "number"
        },
        "patience": {
          "minimum": 1,
          "description": "For a network, stop after this many epochs with no gain on validation. Default: 5",
          "type": "integer"
        },
        "seed": {
          "minimum": 0,
          "maximum": 4294967296,
          "description": "For all that is random. Default: 1",
          "type": "integer"
        },
        "builtIn": {
          "description": "Call no model, even if there is one",
          "type": "boolean"
        },
        "estimate": {
          "description": "Tell what the model would be asked for, and spend nothing",
          "type": "boolean"
        },
        "maxTokens": {
          "minimum": 0,
          "description": "Stop, resumably, before using more model tokens than this",
          "type": "integer"
        },
        "maxUsd": {
          "minimum": 0,
          "description": "Stop, resumably, before spending more US dollars than this",
          "type": "number"
        }
      }
    },
    "positional": [
      "learner",
      "path"
    ],
    "examples": [
      "train weights triplets.jsonl --optimiser projected",
      "train gat triplets.jsonl --loss infonce --seed 7"
    ],
    "section": "Similarity"
  },
  {
    "name": "doctor",
    "description": "Check the vault, the index, SQLite, the model, the agent's tools and the schedules. It changes and spends nothing unless asked to. It exits with 0 when all is well, 1 on a warning or an error, and 2 when it could not complete its checks.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "fix": {
          "description": "Make the repairs that lose nothing and cost nothing",
          "type": "boolean"
        },
        "probe": {
          "description": "Make one small paid call each to the model and the embedding service",
          "type": "boolean"
        }
      }
    },
    "examples": [
      "doctor",
      "doctor --fix",
      "doctor --probe --json"
    ],
    "section": "Upkeep"
  },
  {
    "name": "jobs",
    "description": "List long-running jobs with their progress, or show, cancel or resume one. A resumed job goes on from its last finished step, with a fresh budget.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "action": {
          "description": "What to do. Default: list",
          "anyOf": [
            {
              "const": "list",
              "type": "string"
            },
            {
              "const": "show",
              "type": "string"
            },
            {
              "const": "cancel",
              "type": "string"
            },
            {
              "const": "resume",
              "type": "string"
            }
          ]
        },
        "id": {
          "minLength": 1,
          "description": "The job. May be left out when only one fits",
          "type": "string"
        }
      }
    },
    "positional": [
      "action",
      "id"
    ],
    "examples": [
      "jobs",
      "jobs cancel analyze-3f9a01c2",
      "jobs resume"
    ],
    "tool": true,
    "section": "Upkeep"
  },
  {
    "name": "guard",
    "description": "List the guard's decisions and the agent's narrative tool calls, or explain what would happen to a call. Explaining does not make the call.",
    "input": {
      "additionalProperties": false,
      "type": "object",
      "properties": {
        "action": {
          "description": "What to do. Default: record",
          "anyOf": [
            {
              "const": "record",
              "type": "string"
            },
            {
              "const": "explain",
              "type": "string"
            }
          ]
        },
        "tool": {
          "minLength": 1,
          "description": "The tool to explain, or the only one to list",
          "type": "string"
        },
        "args": {
          "description": "The call's arguments, as a JSON object",
          "anyOf": [
            {
              "type": "string"
            },
            {
              "additionalProperties": true,
              "type": "object",
              "properties": {}
            }
          ]
        },
        "as": {
          "description": "For whom the agent makes the call. Default: owner",
          "anyOf": [
            {
              "const": "owner",
              "type": "string"
            },
            {
              "const": "guest",
              "type": "string"
            },
            {
              "const": "cron",
              "type": "string"
            }
          ]
        },
        "workspace": {
          "minLength": 1,
          "description": "The agent's workspace. Default: the folder that holds the vault",
          "type": "string"
        },
        "limit": {
          "minimum": 1,
          "description": "The most entries to list. Default: 30",
          "type": "integer"
        },
        "reader": {
          "minLength": 1,
          "maxLength": 100,
          "description": "Whose bookmark applies, such as telegram:1001. Default: whoever asks",
          "type": "string"
        }
      }
    },
    "positional": [
      "action",
      "tool",
      "args"
    ],
    "examples": [
      "guard",
      "guard record exec --limit 100",
      "guard explain read '{\"path\": \"emma.txt\"}' --reader telegram:1001",
      "guard explain narrative_remove '{\"book\": \"emma\", \"confirm\": true}' --as cron"
    ],
    "section": "Upkeep"
  }
];
