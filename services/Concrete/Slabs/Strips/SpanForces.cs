namespace ReconstructionSuite.Services.Concrete.Slabs.Strips;

/// <summary>What one strip does to one of its spans. Equal strips share the object.</summary>
/// <param name="byLevel">Measured from the near support, or from the root of an overhang.</param>
/// <param name="continuousEnds">How many of its ends run on into another span.</param>
internal sealed class SpanForces(IReadOnlyList<SpanDiagram>[] byLevel, int continuousEnds)
{
    public int ContinuousEnds => continuousEnds;

    public IReadOnlyList<SpanDiagram> this[Level level] => byLevel[(int)level];
}
