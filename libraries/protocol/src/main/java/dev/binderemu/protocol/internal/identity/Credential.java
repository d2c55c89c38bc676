package dev.binderemu.protocol.internal.identity;

import dev.binderemu.protocol.internal.wire.FormFields;
import dev.binderemu.protocol.internal.wire.MalformedMessageException;

/** An identity and the device's signature of it. Whoever holds the token is that process. */
public record Credential(Identity identity, String signature) {
    /** Reads a token without judging it: only {@link DeviceSecret#verify} can. */
    public static Credential parse(String token) {
        try {
            FormFields fields = FormFields.parse(token.strip());
            Identity identity =
                    new Identity(fields.requireInt("pid"), fields.requireInt("uid"), fields.require("label"));
            return new Credential(identity, fields.require("signature"));
        } catch (MalformedMessageException e) {
            throw new IllegalArgumentException("not a credential: " + e.getMessage(), e);
        }
    }

    public String token() {
        return new FormFields()
                .with("pid", identity.pid())
                .with("uid", identity.uid())
                .with("label", identity.label())
                .with("signature", signature)
                .encode();
    }

    @Override
    public String toString() {
        return "credential of " + identity;
    }
}
