"""Who may use the page: a browser on this machine that was given the printed address, and no other site in it."""

import secrets

from flask import Flask, Response, abort, request

MOST_UPLOADED = 50_000_000  # bytes

_OWN_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'self'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, token: str, port: int) -> None:
    """The token goes in every address. A cookie would also be sent to any other server on this machine."""
    hosts = {f"{name}:{port}" for name in _OWN_NAMES} | set(_OWN_NAMES if port == 80 else ())
    app.config["MAX_CONTENT_LENGTH"] = MOST_UPLOADED
    app.url_defaults(lambda _, values: values.update(token=token))

    @app.before_request
    def admit() -> None:
        host = request.headers.get("Host", "")
        is_own = host in hosts and request.headers.get("Origin") in (None, f"http://{host}")
        if not is_own or not secrets.compare_digest(request.args.get("token", "").encode(), token.encode()):
            abort(403)

    @app.after_request
    def confine(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        return response
