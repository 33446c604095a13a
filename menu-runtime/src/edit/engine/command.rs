//! The commands that keys can be bound to, under editline's names.

macro_rules! commands {
    ($($variant:ident = $name:literal, $help:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        #[allow(clippy::enum_variant_names, reason = "they are editline's names")]
        pub(crate) enum Command {
            $($variant,)*
            /// One of the application's, by its index.
            Custom(usize),
        }

        /// Each built-in command with its name and what it does.
        pub(crate) const COMMANDS: &[(Command, &str, &str)] = &[$((Command::$variant, $name, $help)),*];
    };
}

commands! {
    EdArgumentDigit = "ed-argument-digit", "Starts or continues a count";
    EdClearScreen = "ed-clear-screen", "Clears the screen";
    EdCommand = "ed-command", "Reads and runs one editrc line";
    EdComplete = "ed-complete", "Completes the word before the cursor";
    EdDeleteNextChar = "ed-delete-next-char", "Deletes the character at the cursor";
    EdDeletePrevChar = "ed-delete-prev-char", "Deletes the character before the cursor";
    EdDeletePrevWord = "ed-delete-prev-word", "Cuts back to the start of a word";
    EdDigit = "ed-digit", "Continues a count, or inserts the digit";
    EdEndOfFile = "ed-end-of-file", "Ends the input";
    EdIgnore = "ed-ignore", "Does nothing";
    EdInsert = "ed-insert", "Inserts the key";
    EdKillLine = "ed-kill-line", "Cuts to the end of the line";
    EdMoveToBeg = "ed-move-to-beg", "Goes to the start of the line";
    EdMoveToEnd = "ed-move-to-end", "Goes to the end of the line";
    EdNewline = "ed-newline", "Accepts the line";
    EdNextChar = "ed-next-char", "Goes right";
    EdNextHistory = "ed-next-history", "Recalls a newer entry";
    EdNextLine = "ed-next-line", "Goes down in a text with newlines";
    EdPrevChar = "ed-prev-char", "Goes left";
    EdPrevHistory = "ed-prev-history", "Recalls an older entry";
    EdPrevLine = "ed-prev-line", "Goes up in a text with newlines";
    EdPrevWord = "ed-prev-word", "Goes to the start of a word";
    EdQuotedInsert = "ed-quoted-insert", "Inserts the next key as it is";
    EdRedisplay = "ed-redisplay", "Draws the line again";
    EdRedo = "ed-redo", "Makes an undone change again";
    EdSearchNextHistory = "ed-search-next-history", "Recalls a newer entry with the same start";
    EdSearchPrevHistory = "ed-search-prev-history", "Recalls an older entry with the same start";
    EdSequenceLeadIn = "ed-sequence-lead-in", "Does nothing";
    EdStartOver = "ed-start-over", "Discards the line";
    EdTransposeChars = "ed-transpose-chars", "Swaps the characters around the cursor";
    EdUnassigned = "ed-unassigned", "Rings the bell";
    EdUndo = "ed-undo", "Takes one more change back";
    EmCapitolCase = "em-capitol-case", "Capitalises a word";
    EmCopyPrevWord = "em-copy-prev-word", "Repeats the word before the cursor";
    EmCopyRegion = "em-copy-region", "Copies from the mark to the cursor";
    EmDeleteNextWord = "em-delete-next-word", "Cuts to the end of a word";
    EmDeleteOrList = "em-delete-or-list", "Deletes, lists completions, or ends the input";
    EmDeletePrevChar = "em-delete-prev-char", "Deletes the character before the cursor";
    EmExchangeMark = "em-exchange-mark", "Swaps the cursor and the mark";
    EmGosmacsTranspose = "em-gosmacs-transpose", "Swaps the two characters before the cursor";
    EmIncSearchNext = "em-inc-search-next", "Searches newer entries as you type";
    EmIncSearchPrev = "em-inc-search-prev", "Searches older entries as you type";
    EmKillLine = "em-kill-line", "Cuts the whole line";
    EmKillRegion = "em-kill-region", "Cuts from the mark to the cursor";
    EmLowerCase = "em-lower-case", "Puts a word in lower case";
    EmMetaNext = "em-meta-next", "Gives the next key Meta";
    EmNextWord = "em-next-word", "Goes to the end of a word";
    EmSetMark = "em-set-mark", "Puts the mark at the cursor";
    EmToggleOverwrite = "em-toggle-overwrite", "Switches between inserting and overwriting";
    EmUniversalArgument = "em-universal-argument", "Multiplies the count by four";
    EmUpperCase = "em-upper-case", "Puts a word in upper case";
    EmYank = "em-yank", "Pastes what was cut";
    ViAdd = "vi-add", "Inserts after the cursor";
    ViAddAtEol = "vi-add-at-eol", "Inserts at the end of the line";
    ViAlias = "vi-alias", "Types the alias of the next key";
    ViChangeCase = "vi-change-case", "Switches the case of a character";
    ViChangeMeta = "vi-change-meta", "Changes up to a motion";
    ViChangeToEol = "vi-change-to-eol", "Changes the rest of the line";
    ViCommandMode = "vi-command-mode", "Leaves insert mode";
    ViCommentOut = "vi-comment-out", "Accepts the line as a comment";
    ViDeleteMeta = "vi-delete-meta", "Cuts up to a motion";
    ViDeletePrevChar = "vi-delete-prev-char", "Deletes the character before the cursor";
    ViEndBigWord = "vi-end-big-word", "Goes to the end of a run without blanks";
    ViEndWord = "vi-end-word", "Goes to the end of a word";
    ViHistedit = "vi-histedit", "Edits the line in $VISUAL or $EDITOR, and accepts it";
    ViHistoryWord = "vi-history-word", "Adds a word of the last entry";
    ViInsert = "vi-insert", "Inserts before the cursor";
    ViInsertAtBol = "vi-insert-at-bol", "Inserts at the start of the line";
    ViKillLinePrev = "vi-kill-line-prev", "Cuts back to the start of the line";
    ViListOrEof = "vi-list-or-eof", "Lists completions, or ends the input";
    ViMatch = "vi-match", "Goes to the matching bracket";
    ViNextBigWord = "vi-next-big-word", "Goes to the next run without blanks";
    ViNextChar = "vi-next-char", "Goes right to a character";
    ViNextWord = "vi-next-word", "Goes to the next word";
    ViPasteNext = "vi-paste-next", "Pastes after the cursor";
    ViPastePrev = "vi-paste-prev", "Pastes before the cursor";
    ViPrevBigWord = "vi-prev-big-word", "Goes to the previous run without blanks";
    ViPrevChar = "vi-prev-char", "Goes left to a character";
    ViPrevWord = "vi-prev-word", "Goes to the previous word";
    ViRedo = "vi-redo", "Repeats the last change";
    ViRepeatNextChar = "vi-repeat-next-char", "Repeats the search for a character";
    ViRepeatPrevChar = "vi-repeat-prev-char", "Repeats that search the other way";
    ViRepeatSearchNext = "vi-repeat-search-next", "Repeats the search of the history";
    ViRepeatSearchPrev = "vi-repeat-search-prev", "Repeats that search the other way";
    ViReplaceChar = "vi-replace-char", "Replaces a character";
    ViReplaceMode = "vi-replace-mode", "Overwrites";
    ViSearchNext = "vi-search-next", "Searches newer entries";
    ViSearchPrev = "vi-search-prev", "Searches older entries";
    ViSubstituteChar = "vi-substitute-char", "Changes a character";
    ViSubstituteLine = "vi-substitute-line", "Changes the whole line";
    ViToColumn = "vi-to-column", "Goes to the column of the count";
    ViToHistoryLine = "vi-to-history-line", "Recalls the entry of the count, or the oldest";
    ViToNextChar = "vi-to-next-char", "Goes right to just before a character";
    ViToPrevChar = "vi-to-prev-char", "Goes left to just after a character";
    ViUndo = "vi-undo", "Takes the last change back, or that undoing";
    ViUndoLine = "vi-undo-line", "Takes all changes to the line back";
    ViYank = "vi-yank", "Copies up to a motion";
    ViYankEnd = "vi-yank-end", "Copies the rest of the line";
    ViZero = "vi-zero", "Goes to column 0, or continues a count";
}
