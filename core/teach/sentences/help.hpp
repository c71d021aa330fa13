#pragma once

#include <array>

#include "core/document/sentence.hpp"

// What F1 shows.
namespace pivotlab::sentence {

inline constexpr Sentence how_to_pivot =
    "Click a nonbasic variable to let it enter, then a basic one to let it leave. A click on a coefficient "
    "does both. Choose the leaving variable first for the dual ratio test.";
inline constexpr Sentence keys_heading = "Keys";
inline constexpr Sentence words_heading = "Words";
inline constexpr std::array<std::pair<Sentence, Sentence>, 15> keys = {
    {{"Space", "Take the next step by the rule"},
     {"Up, Down, Enter", "Choose the entering and the leaving variable without a mouse"},
     {"Left, Right", "Go back and forward in the history; also PageUp and PageDown"},
     {"Escape", "Take back a choice, stop a run, or leave the editor"},
     {"H, R, T, A", "Hint; run to the end; tableau or dictionary; show the algebra"},
     {"P, D", "Show or hide the picture; the dual"},
     {"F5", "Present this page: PageDown goes through the lecture, and B returns from a branch"},
     {"Q", "While presenting: a QR code from which the room can go on"},
     {"K", "Pin this page, with its inputs, for the end of the lecture"},
     {"F2", "Edit the problem"},
     {"Ctrl+G, Ctrl+Tab", "The gallery of examples; on a desktop, the next open worksheet"},
     {"Ctrl+Z, Ctrl+Y", "Undo and redo, pivots and edits alike"},
     {"Ctrl+O, Ctrl+S, Ctrl+E", "Open, save, export the log"},
     {"Ctrl+V", "Open a copied problem or link"},
     {"Ctrl+plus, Ctrl+minus", "Larger and smaller"}}};
inline constexpr std::array<std::pair<Sentence, Sentence>, 9> glossary = {
    {{"Dictionary", "The problem, solved for its basic variables"},
     {"Basic solution", "The point at which every nonbasic variable is zero"},
     {"Feasible", "No basic variable is negative"},
     {"Dual feasible", "No nonbasic variable improves the objective"},
     {"Ratio test", "How far the entering variable can rise before a basic one is zero"},
     {"Degenerate pivot", "The basis changes, but the point does not"},
     {"Phase 1", "The search for a first feasible dictionary"},
     {"Shadow price", "The gain in the objective for each unit of a right-hand side"},
     {"Reduced cost", "The gain in the objective for each unit of a nonbasic variable"}}};

}  // namespace pivotlab::sentence
