#lang racket/base
;; The benchmark's reference: a plain Froggy server with a thread for each program and nothing on disk.
;; Usage: racket server.rkt PORT

(require json
         net/http-client
         net/url
         racket/match
         racket/port
         web-server/http
         web-server/web-server
         (prefix-in lift: web-server/dispatchers/dispatch-lift))

(struct frog (name [mood #:mutable]))

;; The programs that are running, as keys.
(define frogs (make-hasheq))

(define (form type . args)
  (hasheq 'ty type 'args args))

(define (parts json)
  (cons (hash-ref json 'ty) (hash-ref json 'args)))

(define (resume self kont)
  (match (parts kont)
    [(list "base-k") (void)]
    [(list "seq-k" '() next) (resume self next)]
    [(list "seq-k" (cons exp more) next) (interpret self exp (form "seq-k" more next))]
    [(list "loop-k" 0 _ next) (resume self next)]
    [(list "loop-k" n exp next) (interpret self exp (form "loop-k" (sub1 n) exp next))]))

(define (interpret self exp kont)
  (match (parts exp)
    [(list "sleep" seconds) (sleep seconds) (resume self kont)]
    [(list "set-mood" mood) (set-frog-mood! self mood) (resume self kont)]
    [(list "loop" n body) (resume self (form "loop-k" n body kont))]
    [(cons "seq" exps) (resume self (form "seq-k" exps kont))]
    [(list "goto" host port) (send-away self kont host port)]))

(define (describe self)
  (hasheq 'name (frog-name self) 'mood (frog-mood self)))

(define (send-away self kont host port)
  (define-values (status headers body)
    (http-sendrecv host "/run.html"
                   #:port port
                   #:method #"POST"
                   #:headers '("Content-Type: application/json")
                   #:content-decode '()
                   #:data (jsexpr->bytes (hash-set (describe self) 'kont kont))))
  (port->bytes body #:close? #t))

(define (start program)
  (define self (frog (hash-ref program 'name) (hash-ref program 'mood)))
  (define kont (hash-ref program 'kont))
  (hash-set! frogs self #t)
  ;; A connection's custodian ends its threads when it closes, so programs belong to the server's.
  (parameterize ([current-custodian server-custodian])
    (thread (lambda ()
              (dynamic-wind void
                            (lambda () (resume self kont))
                            (lambda () (hash-remove! frogs self)))))))

(define server-custodian (current-custodian))

(define (answer code json)
  (response/full code #f (current-seconds) #"application/json" '() (list (jsexpr->bytes json))))

(define (handle request)
  (match (map path/param-path (url-path (request-uri request)))
    ['("run.html") (start (bytes->jsexpr (request-post-data/raw request)))
                   (answer 200 "ok")]
    ['("json-status.html") (answer 200 (map describe (hash-keys frogs)))]
    [_ (answer 404 "not found")]))

(module+ main
  (void (serve #:dispatch (lift:make handle)
               #:listen-ip "127.0.0.1"
               #:port (string->number (vector-ref (current-command-line-arguments) 0))))
  (do-not-return))
