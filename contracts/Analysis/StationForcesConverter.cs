using System.Text.Json;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>A large frame has millions of these numbers, so they are stored without their names.</summary>
internal sealed class StationForcesConverter : JsonConverter<StationForces>
{
    public override StationForces Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Span<double> values = stackalloc double[6];
        for (var i = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; i++) values[i] = reader.GetDouble();
        return new(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    public override void Write(Utf8JsonWriter writer, StationForces value, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (var number in (ReadOnlySpan<double>)[value.N, value.Vy, value.Vz, value.T, value.My, value.Mz]) writer.WriteNumberValue(number);
        writer.WriteEndArray();
    }
}
