import dev.hexpulse.protocol.MoveRequest;
import tools.jackson.databind.json.JsonMapper;

/** A user's own mapper, which has to find the module by itself. */
public final class UsesJackson {
    private UsesJackson() {}

    /** Prints a request that it has read. */
    public static void main(String[] args) {
        JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();
        String text = "{\"moves\":[{\"ant\":\"a\",\"path\":[{\"q\":3,\"r\":2}]}]}";
        System.out.println(mapper.writeValueAsString(mapper.readValue(text, MoveRequest.class)));
    }
}
