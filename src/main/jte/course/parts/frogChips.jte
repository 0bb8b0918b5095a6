@import froggy.course.travel.Travellers
@import froggy.course.watch.ClassSnapshot.Frog
@import froggy.server.status.Formats
@import java.util.List
@param List<Frog> frogs
@for(Frog frog : frogs)
  <span class="chip ${Formats.hue(frog.mood())}"><bdi>${Formats.label(Travellers.shortName(frog.name()), 60)}</bdi> <small><bdi>${Formats.label(frog.mood(), 80)}</bdi></small></span>
@endfor
