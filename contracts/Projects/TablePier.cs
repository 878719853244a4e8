namespace ReconstructionSuite.Contracts.Projects;

public sealed record TablePier : StoreyElement
{
    public required string Type { get; init; }
}
