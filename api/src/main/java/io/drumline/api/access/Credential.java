package io.drumline.api.access;

/** What a request offers as proof, in the form in which it is stored. */
record Credential(boolean isSession, String digest) {
    static Credential token(String secret) {
        return new Credential(false, Secrets.digestOf(secret));
    }

    static Credential session(String secret) {
        return new Credential(true, Secrets.digestOf(secret));
    }
}
