#pragma once

#include "core/pages/pages.hpp"
#include "core/teach/guidance.hpp"

// What several pages are made of.

namespace pivotlab {

/// The step's primal and dual, as far as the user wants them. A click in them chooses a pivot.
Grids dictionaries(const Situation& at, const Emphasis& emphasis);
/// A grid that is only looked at.
Grids lone_grid(std::string name, Grid grid);
/// A button for each variable that can be chosen, if they are few.
void add_choices(const Situation& at, Page& page);

/// "Skip to the end", where a run is going to be long or has turned out to be.
void offer_skip(const Situation& at, Zone zone, Page& page);

/// What happened at a step: its verdict, its move and, if it is wanted, its algebra.
struct Account {
  Document document;
  Text news;  ///< The first sentence about the move.
};
/// `outcome` takes the place of the verdict's first paragraph.
Account account_of(const Situation& at, const std::optional<Text>& outcome = {});
/// The dictionary from which the pivot into this step was made.
std::optional<Grid> previous_dictionary(const Situation& at);
std::shared_ptr<const std::vector<Glimpse>> run_ahead(const Situation& at);
/// "Phase 2, step 1: x1 in, x4 out".
Text step_title(const Situation& at);

/// What to say and mark while the user chooses a pivot.
Guidance current_guidance(const Situation& at);
/// What a lecture says and marks at this step, up to the planned pivot.
std::vector<Guidance> pivot_beats(const Situation& at);

/// The region at this step, with what `emphasis` marks of the next pivot.
RegionPicture region_picture(const Situation& at, const Emphasis& emphasis = {});
/// "Fit", and the two axes of a projection.
void add_camera_controls(const Situation& at, const Region& region, Page& page);
/// The input "camera".
Camera read_camera(const std::string& text);
std::string camera_text(const Camera& camera);

/// The exhibits, and then the document block by block.
std::vector<Beat> beats_in_turn(const Text& title, std::vector<Exhibit> exhibits, const Document& document,
                                NumberStyle numbers);

/// "That was not taken: ...", for the message of an InputError.
Text not_taken(const Text& what, const InputError& error);

}  // namespace pivotlab
