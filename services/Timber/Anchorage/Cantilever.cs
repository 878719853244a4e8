using ReconstructionSuite.Services.Timber.Members;

namespace ReconstructionSuite.Services.Timber.Anchorage;

/// <summary>An overhang or a balcony, which lifts the far end of the span behind it.</summary>
/// <param name="Root">The wall or beam that it rocks on.</param>
internal sealed record Cantilever(string Root, SpanLoading Span);
