using System.Text.Json;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Messages;

public sealed record RunId(string Tenant, string Id);

/// <summary>One stage of one run.</summary>
/// <param name="Alternative">Its place in the project, from 0; null for a stage of the whole project.</param>
/// <param name="Attempt">Of the run, from 1. A retry raises it, so that an answer to an earlier attempt matches no step.</param>
public sealed record StepId(RunId Run, Stage Stage, int? Alternative, int Attempt = 1);

/// <summary>A new stage goes last, so that the others keep their numbers.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Stage>))]
public enum Stage { Hazard, Loads, Analysis, Masonry, Concrete, Pushover, Timber, Foundations, Cost, Comparison, Report, Steel }

/// <summary>The SHA-256 of a stored document, in hexadecimal. It names a document only within a tenant.</summary>
[JsonConverter(typeof(DocumentIdConverter))]
public sealed record DocumentId(string Hash);

internal sealed class DocumentIdConverter : JsonConverter<DocumentId>
{
    public override DocumentId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new(reader.GetString()!);

    public override void Write(Utf8JsonWriter writer, DocumentId value, JsonSerializerOptions options) => writer.WriteStringValue(value.Hash);
}
