package dev.hexpulse.protocol;

import dev.hexpulse.json.internal.JsonInput;
import dev.hexpulse.json.internal.JsonOutput;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reads and writes the three JSON layouts of an {@link ApiError}. */
final class ApiErrorJson {
    private ApiErrorJson() {}

    static ApiError read(JsonInput in) {
        Map<ApiError.Shape, List<String>> texts = new EnumMap<>(ApiError.Shape.class);
        Integer code = null;
        for (JsonInput.Fields fields = in.object(); fields.next(); ) {
            switch (fields.name()) {
                case "code", "errCode" -> code = in.integer();
                case "message" -> texts.put(ApiError.Shape.MESSAGE, List.of(in.string()));
                case "error" -> texts.put(ApiError.Shape.ERROR, List.of(in.string()));
                case "errors" -> texts.put(ApiError.Shape.ERRORS, in.list(JsonInput::string));
                default -> in.skip();
            }
        }
        if (code == null && texts.isEmpty()) {
            throw in.fault("an error needs one of the fields code, errCode, message, error and errors");
        }
        // A body that mixes shapes becomes a list, so that none of its texts is lost.
        ApiError.Shape shape = texts.size() == 1 ? texts.keySet().iterator().next() : ApiError.Shape.ERRORS;
        List<String> messages = texts.values().stream().flatMap(List::stream).toList();
        return ApiError.of(shape, code == null ? 0 : code, messages);
    }

    static void write(JsonOutput out, ApiError error) {
        out.object();
        switch (error.shape()) {
            case MESSAGE -> out.field("code", error.code()).field("message", error.message());
            case ERROR -> out.field("error", error.message()).field("errCode", error.code());
            case ERRORS -> out.field("code", error.code()).name("errors").list(error.messages(), JsonOutput::string);
        }
        out.end();
    }
}
