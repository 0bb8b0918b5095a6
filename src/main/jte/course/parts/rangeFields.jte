@import froggy.course.watch.web.RangeForm
@param RangeForm form
<label>First day <input id="from" class="form-control" type="date" name="from" value="${form.from().date()}"></label>
<label class="time-of-day">From <input id="from-time" class="form-control" type="time" name="from-time" value="${form.from().time()}"></label>
<label>Last day <input id="through" class="form-control" type="date" name="through" value="${form.through().date()}"></label>
<label class="time-of-day">Until <input id="through-time" class="form-control" type="time" name="through-time" value="${form.through().time()}"></label>
<label>Time zone <input id="zone" class="form-control" name="zone" value="${form.zone()}" spellcheck="false"></label>
