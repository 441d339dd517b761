package dev.colla.app.page;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.colla.score.CollaException;
import java.util.Map;

/** The messages between the server and its page. The page's {@code protocol.d.ts} gives their shapes. */
final class Json {
    private static final Gson GSON = new Gson();

    private final JsonObject fields;

    private Json(JsonObject fields) {
        this.fields = fields;
    }

    static String of(Object value) {
        return GSON.toJson(value);
    }

    static String message(String type, Object body) {
        return of(Map.of("type", type, "body", body));
    }

    static String midi(String type, int status, int data1, int data2) {
        return "{\"type\":\"" + type + "\",\"body\":[" + status + "," + data1 + "," + data2 + "]}";
    }

    static Json parse(String text) {
        try {
            return new Json(JsonParser.parseString(text).getAsJsonObject());
        } catch (RuntimeException malformed) {
            throw unreadable();
        }
    }

    boolean has(String name) {
        return fields.has(name);
    }

    String text(String name) {
        JsonElement value = fields.get(name);
        if (value == null || !value.isJsonPrimitive()) {
            throw unreadable();
        }
        return value.getAsString();
    }

    double number(String name) {
        try {
            return Double.parseDouble(text(name));
        } catch (NumberFormatException notANumber) {
            throw unreadable();
        }
    }

    /** A whole number from 0 to 127. */
    int dataByte(String name) {
        String digits = text(name);
        if (!digits.matches("\\d{1,3}") || Integer.parseInt(digits) > 127) {
            throw unreadable();
        }
        return Integer.parseInt(digits);
    }

    static CollaException unreadable() {
        return new CollaException("the page sent something that this Colla does not understand; reload it");
    }
}
