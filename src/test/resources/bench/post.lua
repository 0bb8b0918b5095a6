-- For wrk with one thread: posts a different program each time, and counts the 200s.
-- Its arguments are a program with # wherever its number goes, and the first number.

local worker, template, first

function setup(thread)
  worker = thread
end

function init(args)
  first = tonumber(args[2])
  sent, accepted, refused = 0, 0, 0
  -- Numbers have a fixed width, so the head is made once.
  local length = #args[1]:gsub("#", args[2])
  local headers = { ["Content-Type"] = "application/json" }
  template = wrk.format("POST", nil, headers, string.rep(" ", length)):sub(1, -length - 1) .. args[1]
end

function request()
  local text = template:gsub("#", tostring(first + sent))
  sent = sent + 1
  return text
end

function response(status)
  if status == 200 then
    accepted = accepted + 1
  else
    refused = refused + 1
  end
end

function done(summary)
  local errors = summary.errors
  local failed = worker:get("refused") + errors.connect + errors.read + errors.write + errors.timeout
  print(string.format("sent=%d accepted=%d failed=%d micros=%d",
    worker:get("sent"), worker:get("accepted"), failed, summary.duration))
end
