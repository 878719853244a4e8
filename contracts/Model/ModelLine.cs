using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Model;

/// <summary>A wall or a beam: whatever a floor can bear on.</summary>
public abstract record ModelLine
{
    /// <summary><c>ground/south</c>.</summary>
    public required string Id { get; init; }

    public required int Storey { get; init; }

    /// <summary>A key of <see cref="Building.WallTypes"/>, or of <see cref="Building.MemberTypes"/>.</summary>
    public required string Type { get; init; }

    public required Point From { get; init; }

    public required Point To { get; init; }

    /// <summary>On the axes.</summary>
    public required double Length { get; init; }

    public required double Thickness { get; init; }
}
